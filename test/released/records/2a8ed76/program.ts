declare module 'released/languages/languages' {
  export type SourceType = 'module' | 'script' | 'commonjs';
  export {};
}
declare module 'released/api/built-in.generated' {
  export type PresetName = "js-recommended" | "recommended" | "recommended-type-checked" | "strict" | "strict-type-checked" | "stylistic" | "stylistic-type-checked" | "all";
  export type Environment = "amd" | "applescript" | "astro" | "atomtest" | "audioWorklet" | "browser" | "builtin" | "bunBuiltin" | "chai" | "commonjs" | "couch" | "denoBuiltin" | "devtools" | "embertest" | "es2015" | "es2016" | "es2017" | "es2018" | "es2019" | "es2020" | "es2021" | "es2022" | "es2023" | "es2024" | "es2025" | "es2026" | "es2027" | "es3" | "es5" | "greasemonkey" | "jasmine" | "jest" | "jquery" | "meteor" | "mocha" | "mongo" | "nashorn" | "node" | "nodeBuiltin" | "paintWorklet" | "phantomjs" | "prototypejs" | "protractor" | "qunit" | "react-native" | "rhino" | "rspack" | "serviceworker" | "shared-node-browser" | "sharedWorker" | "shelljs" | "svelte" | "vitest" | "vue" | "webextensions" | "webpack" | "worker" | "wsh" | "yui";
  export type OtherCoreRule = "accessor-pairs" | "array-bracket-newline" | "array-bracket-spacing" | "array-element-newline" | "arrow-parens" | "arrow-spacing" | "block-scoped-var" | "block-spacing" | "brace-style" | "callback-return" | "camelcase" | "capitalized-comments" | "comma-dangle" | "comma-spacing" | "comma-style" | "computed-property-spacing" | "consistent-this" | "dot-location" | "eol-last" | "func-call-spacing" | "func-name-matching" | "func-names" | "func-style" | "function-call-argument-newline" | "function-paren-newline" | "generator-star-spacing" | "global-require" | "grouped-accessor-pairs" | "handle-callback-err" | "id-blacklist" | "id-denylist" | "id-length" | "id-match" | "implicit-arrow-linebreak" | "indent" | "indent-legacy" | "jsx-quotes" | "key-spacing" | "keyword-spacing" | "line-comment-position" | "linebreak-style" | "lines-around-comment" | "lines-around-directive" | "lines-between-class-members" | "logical-assignment-operators" | "max-classes-per-file" | "max-len" | "max-lines-per-function" | "max-nested-callbacks" | "max-statements" | "max-statements-per-line" | "multiline-comment-style" | "multiline-ternary" | "new-cap" | "new-parens" | "newline-after-var" | "newline-before-return" | "newline-per-chained-call" | "no-buffer-constructor" | "no-catch-shadow" | "no-confusing-arrow" | "no-continue" | "no-div-regex" | "no-eq-null" | "no-extend-native" | "no-extra-bind" | "no-extra-label" | "no-extra-parens" | "no-extra-semi" | "no-floating-decimal" | "no-implicit-globals" | "no-inline-comments" | "no-inner-declarations" | "no-iterator" | "no-label-var" | "no-labels" | "no-lone-blocks" | "no-mixed-operators" | "no-mixed-requires" | "no-mixed-spaces-and-tabs" | "no-multi-assign" | "no-multi-spaces" | "no-multi-str" | "no-multiple-empty-lines" | "no-native-reassign" | "no-negated-condition" | "no-negated-in-lhs" | "no-new" | "no-new-object" | "no-new-require" | "no-new-symbol" | "no-object-constructor" | "no-octal-escape" | "no-path-concat" | "no-plusplus" | "no-process-env" | "no-process-exit" | "no-proto" | "no-restricted-exports" | "no-restricted-modules" | "no-return-await" | "no-script-url" | "no-spaced-func" | "no-sync" | "no-tabs" | "no-ternary" | "no-throw-literal" | "no-trailing-spaces" | "no-undef-init" | "no-undefined" | "no-underscore-dangle" | "no-unmodified-loop-condition" | "no-unreachable-loop" | "no-useless-call" | "no-void" | "no-warning-comments" | "no-whitespace-before-property" | "nonblock-statement-body-position" | "object-curly-newline" | "object-curly-spacing" | "object-property-newline" | "one-var" | "one-var-declaration-per-line" | "operator-assignment" | "operator-linebreak" | "padded-blocks" | "padding-line-between-statements" | "prefer-exponentiation-operator" | "prefer-named-capture-group" | "prefer-numeric-literals" | "prefer-object-has-own" | "prefer-object-spread" | "prefer-reflect" | "prefer-regex-literals" | "quote-props" | "quotes" | "require-atomic-updates" | "require-unicode-regexp" | "rest-spread-spacing" | "semi" | "semi-spacing" | "semi-style" | "sort-imports" | "sort-keys" | "sort-vars" | "space-before-blocks" | "space-before-function-paren" | "space-in-parens" | "space-infix-ops" | "space-unary-ops" | "spaced-comment" | "strict" | "switch-colon-spacing" | "symbol-description" | "template-curly-spacing" | "template-tag-spacing" | "unicode-bom" | "vars-on-top" | "wrap-iife" | "wrap-regex" | "yield-star-spacing";
  export interface BuiltInOptions {
  "adjacent-overload-signatures": [
  ({
  "ignoreAccessors"?: boolean;
  })?
  ];
  "array-callback-return": [
  ({
  "allowImplicit"?: boolean;
  "checkForEach"?: boolean;
  "allowVoid"?: boolean;
  })?
  ];
  "array-type": [
  ({
  "default"?: "array" | "generic" | "array-simple";
  "readonly"?: "array" | "generic" | "array-simple";
  })?
  ];
  "arrow-body-style": [
  ("as-needed" | "always" | "never")?,
  ({
  "requireReturnForObjectLiteral"?: boolean;
  })?
  ];
  "await-thenable": [
  ({
  "allowMixedPromiseArrays"?: boolean;
  })?
  ];
  "ban-ts-comment": [
  ({
  "minimumDescriptionLength"?: number;
  "ts-check"?: boolean | "allow-with-description" | {
  "descriptionFormat"?: string;
  };
  "ts-expect-error"?: boolean | "allow-with-description" | {
  "descriptionFormat"?: string;
  };
  "ts-ignore"?: boolean | "allow-with-description" | {
  "descriptionFormat"?: string;
  };
  "ts-nocheck"?: boolean | "allow-with-description" | {
  "descriptionFormat"?: string;
  };
  })?
  ];
  "ban-tslint-comment": [
  ];
  "class-literal-property-style": [
  ("fields" | "getters")?
  ];
  "class-methods-use-this": [
  ({
  "enforceForClassFields"?: boolean;
  "exceptMethods"?: readonly (string)[];
  "ignoreClassesThatImplementAnInterface"?: boolean | "public-fields";
  "ignoreOverrideMethods"?: boolean;
  })?
  ];
  "complexity": [
  (number | {
  "max"?: number;
  "maximum"?: number;
  "variant"?: "classic" | "modified";
  })?
  ];
  "consistent-generic-constructors": [
  ("type-annotation" | "constructor")?
  ];
  "consistent-indexed-object-style": [
  ("record" | "index-signature")?
  ];
  "consistent-return": [
  ({
  "ignoreTypesInJavaScript"?: boolean;
  "treatUndefinedAsUnspecified"?: boolean;
  })?
  ];
  "consistent-type-assertions": [
  ({
  "assertionStyle"?: "as" | "angle-bracket" | "never";
  "objectLiteralTypeAssertions"?: "allow" | "allow-as-parameter" | "never";
  "arrayLiteralTypeAssertions"?: "allow" | "allow-as-parameter" | "never";
  })?
  ];
  "consistent-type-definitions": [
  ("interface" | "type")?
  ];
  "consistent-type-exports": [
  ({
  "fixMixedExportsWithInlineTypeSpecifier"?: boolean;
  })?
  ];
  "consistent-type-imports": [
  ({
  "disallowTypeAnnotations"?: boolean;
  "fixStyle"?: "separate-type-imports" | "inline-type-imports";
  "prefer"?: "type-imports" | "no-type-imports";
  })?
  ];
  "constructor-super": [
  ];
  "curly": [
  ("all" | "multi" | "multi-line" | "multi-or-nest")?,
  ("consistent")?
  ];
  "default-case": [
  ({
  "commentPattern"?: string;
  })?
  ];
  "default-case-last": [
  ];
  "default-param-last": [
  ];
  "dot-notation": [
  ({
  "allowIndexSignaturePropertyAccess"?: boolean;
  "allowKeywords"?: boolean;
  "allowPattern"?: string;
  "allowPrivateClassPropertyAccess"?: boolean;
  "allowProtectedClassPropertyAccess"?: boolean;
  })?
  ];
  "eqeqeq": [
  ("always" | "smart" | "allow-null")?,
  ({
  "null"?: "always" | "never" | "ignore";
  })?
  ];
  "explicit-function-return-type": [
  ({
  "allowDirectConstAssertionInArrowFunctions"?: boolean;
  "allowedNames"?: readonly (string)[];
  "allowHigherOrderFunctions"?: boolean;
  "allowTypedFunctionExpressions"?: boolean;
  "allowConciseArrowFunctionExpressionsStartingWithVoid"?: boolean;
  "allowExpressions"?: boolean;
  "allowFunctionsWithoutTypeParameters"?: boolean;
  "allowIIFEs"?: boolean;
  })?
  ];
  "explicit-member-accessibility": [
  ({
  "accessibility"?: "explicit" | "no-public" | "off";
  "ignoredMethodNames"?: readonly (string)[];
  "overrides"?: {
  "accessors"?: "explicit" | "no-public" | "off";
  "constructors"?: "explicit" | "no-public" | "off";
  "methods"?: "explicit" | "no-public" | "off";
  "parameterProperties"?: "explicit" | "no-public" | "off";
  "properties"?: "explicit" | "no-public" | "off";
  };
  })?
  ];
  "explicit-module-boundary-types": [
  ({
  "allowDirectConstAssertionInArrowFunctions"?: boolean;
  "allowedNames"?: readonly (string)[];
  "allowHigherOrderFunctions"?: boolean;
  "allowTypedFunctionExpressions"?: boolean;
  "allowArgumentsExplicitlyTypedAsAny"?: boolean;
  "allowOverloadFunctions"?: boolean;
  })?
  ];
  "for-direction": [
  ];
  "getter-return": [
  ({
  "allowImplicit"?: boolean;
  })?
  ];
  "guard-for-in": [
  ];
  "init-declarations": [
  ("always" | "never")?,
  ({
  "ignoreForLoopInit"?: boolean;
  })?
  ];
  "max-depth": [
  (number | {
  "max"?: number;
  "maximum"?: number;
  })?
  ];
  "max-lines": [
  (number | {
  "max"?: number;
  "skipBlankLines"?: boolean;
  "skipComments"?: boolean;
  })?
  ];
  "max-params": [
  ({
  "max"?: number;
  "maximum"?: number;
  "countVoidThis"?: boolean;
  })?
  ];
  "member-ordering": [
  ({
  "default"?: "never" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | {
  "memberTypes"?: readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | "never";
  "order"?: "alphabetically" | "alphabetically-case-insensitive" | "natural" | "natural-case-insensitive" | "as-written";
  "optionalityOrder"?: "optional-first" | "required-first";
  };
  "classes"?: "never" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | {
  "memberTypes"?: readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | "never";
  "order"?: "alphabetically" | "alphabetically-case-insensitive" | "natural" | "natural-case-insensitive" | "as-written";
  "optionalityOrder"?: "optional-first" | "required-first";
  };
  "classExpressions"?: "never" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | {
  "memberTypes"?: readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization" | readonly ("signature" | "call-signature" | "public-static-field" | "protected-static-field" | "private-static-field" | "#private-static-field" | "public-decorated-field" | "protected-decorated-field" | "private-decorated-field" | "public-instance-field" | "protected-instance-field" | "private-instance-field" | "#private-instance-field" | "public-abstract-field" | "protected-abstract-field" | "public-field" | "protected-field" | "private-field" | "#private-field" | "static-field" | "instance-field" | "abstract-field" | "decorated-field" | "field" | "static-initialization" | "public-constructor" | "protected-constructor" | "private-constructor" | "constructor" | "public-static-accessor" | "protected-static-accessor" | "private-static-accessor" | "#private-static-accessor" | "public-decorated-accessor" | "protected-decorated-accessor" | "private-decorated-accessor" | "public-instance-accessor" | "protected-instance-accessor" | "private-instance-accessor" | "#private-instance-accessor" | "public-abstract-accessor" | "protected-abstract-accessor" | "public-accessor" | "protected-accessor" | "private-accessor" | "#private-accessor" | "static-accessor" | "instance-accessor" | "abstract-accessor" | "decorated-accessor" | "accessor" | "public-static-get" | "protected-static-get" | "private-static-get" | "#private-static-get" | "public-decorated-get" | "protected-decorated-get" | "private-decorated-get" | "public-instance-get" | "protected-instance-get" | "private-instance-get" | "#private-instance-get" | "public-abstract-get" | "protected-abstract-get" | "public-get" | "protected-get" | "private-get" | "#private-get" | "static-get" | "instance-get" | "abstract-get" | "decorated-get" | "get" | "public-static-set" | "protected-static-set" | "private-static-set" | "#private-static-set" | "public-decorated-set" | "protected-decorated-set" | "private-decorated-set" | "public-instance-set" | "protected-instance-set" | "private-instance-set" | "#private-instance-set" | "public-abstract-set" | "protected-abstract-set" | "public-set" | "protected-set" | "private-set" | "#private-set" | "static-set" | "instance-set" | "abstract-set" | "decorated-set" | "set" | "public-static-method" | "protected-static-method" | "private-static-method" | "#private-static-method" | "public-decorated-method" | "protected-decorated-method" | "private-decorated-method" | "public-instance-method" | "protected-instance-method" | "private-instance-method" | "#private-instance-method" | "public-abstract-method" | "protected-abstract-method" | "public-method" | "protected-method" | "private-method" | "#private-method" | "static-method" | "instance-method" | "abstract-method" | "decorated-method" | "method" | "readonly-signature" | "public-static-readonly-field" | "protected-static-readonly-field" | "private-static-readonly-field" | "#private-static-readonly-field" | "public-decorated-readonly-field" | "protected-decorated-readonly-field" | "private-decorated-readonly-field" | "public-instance-readonly-field" | "protected-instance-readonly-field" | "private-instance-readonly-field" | "#private-instance-readonly-field" | "public-abstract-readonly-field" | "protected-abstract-readonly-field" | "public-readonly-field" | "protected-readonly-field" | "private-readonly-field" | "#private-readonly-field" | "static-readonly-field" | "instance-readonly-field" | "abstract-readonly-field" | "decorated-readonly-field" | "readonly-field" | "public-static-static-initialization" | "protected-static-static-initialization" | "private-static-static-initialization" | "#private-static-static-initialization" | "public-decorated-static-initialization" | "protected-decorated-static-initialization" | "private-decorated-static-initialization" | "public-instance-static-initialization" | "protected-instance-static-initialization" | "private-instance-static-initialization" | "#private-instance-static-initialization" | "public-abstract-static-initialization" | "protected-abstract-static-initialization" | "public-static-initialization" | "protected-static-initialization" | "private-static-initialization" | "#private-static-initialization" | "static-static-initialization" | "instance-static-initialization" | "abstract-static-initialization" | "decorated-static-initialization")[])[] | "never";
  "order"?: "alphabetically" | "alphabetically-case-insensitive" | "natural" | "natural-case-insensitive" | "as-written";
  "optionalityOrder"?: "optional-first" | "required-first";
  };
  "interfaces"?: "never" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor")[])[] | {
  "memberTypes"?: readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor")[])[] | "never";
  "order"?: "alphabetically" | "alphabetically-case-insensitive" | "natural" | "natural-case-insensitive" | "as-written";
  "optionalityOrder"?: "optional-first" | "required-first";
  };
  "typeLiterals"?: "never" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor")[])[] | {
  "memberTypes"?: readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor" | readonly ("readonly-signature" | "signature" | "readonly-field" | "field" | "method" | "constructor")[])[] | "never";
  "order"?: "alphabetically" | "alphabetically-case-insensitive" | "natural" | "natural-case-insensitive" | "as-written";
  "optionalityOrder"?: "optional-first" | "required-first";
  };
  })?
  ];
  "method-signature-style": [
  ("property" | "method")?
  ];
  "naming-convention": [
  ...({
  "selector": "variable" | "function" | "parameter" | "import" | "classProperty" | "objectLiteralProperty" | "typeProperty" | "parameterProperty" | "classMethod" | "objectLiteralMethod" | "typeMethod" | "classicAccessor" | "autoAccessor" | "enumMember" | "class" | "interface" | "typeAlias" | "enum" | "typeParameter" | "property" | "method" | "variableLike" | "memberLike" | "typeLike" | "accessor" | "default" | readonly ("variable" | "function" | "parameter" | "import" | "classProperty" | "objectLiteralProperty" | "typeProperty" | "parameterProperty" | "classMethod" | "objectLiteralMethod" | "typeMethod" | "classicAccessor" | "autoAccessor" | "enumMember" | "class" | "interface" | "typeAlias" | "enum" | "typeParameter" | "property" | "method" | "variableLike" | "memberLike" | "typeLike" | "accessor" | "default")[];
  "modifiers"?: readonly ("const" | "readonly" | "static" | "public" | "protected" | "private" | "#private" | "abstract" | "destructured" | "global" | "exported" | "unused" | "requiresQuotes" | "override" | "async" | "default" | "namespace")[];
  "types"?: readonly ("boolean" | "string" | "number" | "function" | "array")[];
  "filter"?: string | {
  "regex": string;
  "match": boolean;
  };
  "leadingUnderscore"?: "forbid" | "allow" | "require" | "requireDouble" | "allowDouble" | "allowSingleOrDouble";
  "trailingUnderscore"?: "forbid" | "allow" | "require" | "requireDouble" | "allowDouble" | "allowSingleOrDouble";
  "prefix"?: readonly (string)[];
  "suffix"?: readonly (string)[];
  "custom"?: {
  "regex": string;
  "match": boolean;
  };
  "format": readonly ("camelCase" | "strictCamelCase" | "PascalCase" | "StrictPascalCase" | "snake_case" | "UPPER_CASE")[] | null;
  "failureMessage"?: string;
  })[]
  ];
  "no-alert": [
  ];
  "no-array-constructor": [
  ];
  "no-array-delete": [
  ];
  "no-async-promise-executor": [
  ];
  "no-await-in-loop": [
  ];
  "no-base-to-string": [
  ({
  "checkUnknown"?: boolean;
  "ignoredTypeNames"?: readonly (string)[];
  })?
  ];
  "no-bitwise": [
  ({
  "allow"?: readonly ("^" | "|" | "&" | "<<" | ">>" | ">>>" | "^=" | "|=" | "&=" | "<<=" | ">>=" | ">>>=" | "~")[];
  "int32Hint"?: boolean;
  })?
  ];
  "no-caller": [
  ];
  "no-case-declarations": [
  ];
  "no-class-assign": [
  ];
  "no-compare-neg-zero": [
  ];
  "no-cond-assign": [
  ("except-parens" | "always")?
  ];
  "no-confusing-non-null-assertion": [
  ];
  "no-confusing-void-expression": [
  ({
  "ignoreArrowShorthand"?: boolean;
  "ignoreVoidOperator"?: boolean;
  "ignoreVoidReturningFunctions"?: boolean;
  })?
  ];
  "no-console": [
  ({
  "allow"?: readonly (string)[];
  })?
  ];
  "no-const-assign": [
  ];
  "no-constant-binary-expression": [
  ({
  "checkRelationalComparisons"?: boolean;
  })?
  ];
  "no-constant-condition": [
  ({
  "checkLoops"?: "all" | "allExceptWhileTrue" | "none" | true | false;
  })?
  ];
  "no-constructor-return": [
  ];
  "no-control-regex": [
  ];
  "no-debugger": [
  ];
  "no-delete-var": [
  ];
  "no-deprecated": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  })?
  ];
  "no-dupe-args": [
  ];
  "no-dupe-class-members": [
  ];
  "no-dupe-else-if": [
  ];
  "no-dupe-keys": [
  ];
  "no-duplicate-case": [
  ];
  "no-duplicate-enum-values": [
  ];
  "no-duplicate-imports": [
  ({
  "includeExports"?: boolean;
  "allowSeparateTypeImports"?: boolean;
  })?
  ];
  "no-duplicate-type-constituents": [
  ({
  "ignoreIntersections"?: boolean;
  "ignoreUnions"?: boolean;
  })?
  ];
  "no-dynamic-delete": [
  ];
  "no-else-return": [
  ({
  "allowElseIf"?: boolean;
  })?
  ];
  "no-empty": [
  ({
  "allowEmptyCatch"?: boolean;
  })?
  ];
  "no-empty-character-class": [
  ];
  "no-empty-function": [
  ({
  "allow"?: readonly ("functions" | "arrowFunctions" | "generatorFunctions" | "asyncFunctions" | "methods" | "generatorMethods" | "asyncMethods" | "getters" | "setters" | "constructors" | "private-constructors" | "protected-constructors" | "decoratedFunctions" | "overrideMethods")[];
  })?
  ];
  "no-empty-object-type": [
  ({
  "allowInterfaces"?: "always" | "never" | "with-single-extends";
  "allowObjectTypes"?: "always" | "never";
  "allowWithName"?: string;
  })?
  ];
  "no-empty-pattern": [
  ({
  "allowObjectPatternsAsParameters"?: boolean;
  })?
  ];
  "no-empty-static-block": [
  ];
  "no-eval": [
  ({
  "allowIndirect"?: boolean;
  })?
  ];
  "no-ex-assign": [
  ];
  "no-explicit-any": [
  ({
  "fixToUnknown"?: boolean;
  "ignoreRestArgs"?: boolean;
  })?
  ];
  "no-extra-boolean-cast": [
  ({
  "enforceForInnerExpressions"?: boolean;
  "enforceForLogicalOperands"?: boolean;
  })?
  ];
  "no-extra-non-null-assertion": [
  ];
  "no-extraneous-class": [
  ({
  "allowConstructorOnly"?: boolean;
  "allowEmpty"?: boolean;
  "allowStaticOnly"?: boolean;
  "allowWithDecorator"?: boolean;
  })?
  ];
  "no-fallthrough": [
  ({
  "commentPattern"?: string;
  "allowEmptyCase"?: boolean;
  "reportUnusedFallthroughComment"?: boolean;
  })?
  ];
  "no-floating-promises": [
  ({
  "allowForKnownSafeCalls"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "allowForKnownSafePromises"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "checkThenables"?: boolean;
  "ignoreIIFE"?: boolean;
  "ignoreVoid"?: boolean;
  })?
  ];
  "no-for-in-array": [
  ];
  "no-func-assign": [
  ];
  "no-generated-empty-object-type": [
  ];
  "no-global-assign": [
  ({
  "exceptions"?: readonly (string)[];
  })?
  ];
  "no-implicit-coercion": [
  ({
  "allow"?: readonly ("~" | "!!" | "+" | "- -" | "-" | "*")[];
  "boolean"?: boolean;
  "disallowTemplateShorthand"?: boolean;
  "number"?: boolean;
  "string"?: boolean;
  })?
  ];
  "no-implied-eval": [
  ({
  "ignoreTypesInJavaScript"?: boolean;
  })?
  ];
  "no-import-assign": [
  ];
  "no-import-type-side-effects": [
  ];
  "no-inferrable-types": [
  ({
  "ignoreParameters"?: boolean;
  "ignoreProperties"?: boolean;
  })?
  ];
  "no-invalid-regexp": [
  ({
  "allowConstructorFlags"?: readonly (string)[];
  })?
  ];
  "no-invalid-this": [
  ({
  "capIsConstructor"?: boolean;
  })?
  ];
  "no-invalid-void-type": [
  ({
  "allowAsThisParameter"?: boolean;
  "allowInGenericTypeArguments"?: boolean | readonly (string)[];
  })?
  ];
  "no-irregular-whitespace": [
  ({
  "skipComments"?: boolean;
  "skipJSXText"?: boolean;
  "skipRegExps"?: boolean;
  "skipStrings"?: boolean;
  "skipTemplates"?: boolean;
  })?
  ];
  "no-lonely-if": [
  ];
  "no-loop-func": [
  ];
  "no-loss-of-precision": [
  ];
  "no-magic-numbers": [
  ({
  "detectObjects"?: boolean;
  "enforceConst"?: boolean;
  "ignore"?: readonly (number | string)[];
  "ignoreArrayIndexes"?: boolean;
  "ignoreClassFieldInitialValues"?: boolean;
  "ignoreDefaultValues"?: boolean;
  "ignoreEnums"?: boolean;
  "ignoreNumericLiteralTypes"?: boolean;
  "ignoreReadonlyClassProperties"?: boolean;
  "ignoreTypeIndexes"?: boolean;
  })?
  ];
  "no-meaningless-void-operator": [
  ({
  "checkNever"?: boolean;
  })?
  ];
  "no-misleading-character-class": [
  ({
  "allowEscape"?: boolean;
  })?
  ];
  "no-misused-new": [
  ];
  "no-misused-promises": [
  ({
  "checksConditionals"?: boolean | {
  "flagUnions"?: "all" | "none" | "strict";
  };
  "checksSpreads"?: boolean;
  "checksVoidReturn"?: boolean | {
  "arguments"?: boolean;
  "attributes"?: boolean;
  "inheritedMethods"?: boolean;
  "properties"?: boolean;
  "returns"?: boolean;
  "variables"?: boolean;
  };
  })?
  ];
  "no-misused-spread": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  })?
  ];
  "no-mixed-enums": [
  ];
  "no-namespace": [
  ({
  "allowDeclarations"?: boolean;
  "allowDefinitionFiles"?: boolean;
  })?
  ];
  "no-nested-ternary": [
  ];
  "no-new-func": [
  ];
  "no-new-native-nonconstructor": [
  ];
  "no-new-wrappers": [
  ];
  "no-non-null-asserted-nullish-coalescing": [
  ];
  "no-non-null-asserted-optional-chain": [
  ];
  "no-non-null-assertion": [
  ];
  "no-nonoctal-decimal-escape": [
  ];
  "no-obj-calls": [
  ];
  "no-octal": [
  ];
  "no-param-reassign": [
  ({
  "props"?: boolean;
  "ignorePropertyModificationsFor"?: readonly (string)[];
  "ignorePropertyModificationsForRegex"?: readonly (string)[];
  })?
  ];
  "no-promise-executor-return": [
  ({
  "allowVoid"?: boolean;
  })?
  ];
  "no-prototype-builtins": [
  ];
  "no-redeclare": [
  ({
  "builtinGlobals"?: boolean;
  "ignoreDeclarationMerge"?: boolean;
  })?
  ];
  "no-redundant-type-constituents": [
  ];
  "no-regex-spaces": [
  ];
  "no-require-imports": [
  ({
  "allow"?: readonly (string)[];
  "allowAsImport"?: boolean;
  })?
  ];
  "no-restricted-globals": [
  ...(string | {
  "name": string;
  "message"?: string;
  } | {
  "globals": readonly (string | {
  "name": string;
  "message"?: string;
  })[];
  "checkGlobalObject"?: boolean;
  "globalObjects"?: readonly (string)[];
  })[]
  ];
  "no-restricted-imports": [
  ...(string | {
  "name": string;
  "message"?: string;
  "importNames"?: readonly (string)[];
  "allowImportNames"?: readonly (string)[];
  "allowTypeImports"?: boolean;
  } | {
  "paths"?: readonly (string | {
  "name": string;
  "message"?: string;
  "importNames"?: readonly (string)[];
  "allowImportNames"?: readonly (string)[];
  "allowTypeImports"?: boolean;
  })[];
  "patterns"?: readonly (string)[] | readonly ({
  "group"?: readonly (string)[];
  "regex"?: string;
  "caseSensitive"?: boolean;
  "importNamePattern"?: string;
  "allowImportNamePattern"?: string;
  "message"?: string;
  "importNames"?: readonly (string)[];
  "allowImportNames"?: readonly (string)[];
  "allowTypeImports"?: boolean;
  })[];
  })[]
  ];
  "no-restricted-properties": [
  ...({
  "object"?: string;
  "property"?: string;
  "allowObjects"?: readonly (string)[];
  "allowProperties"?: readonly (string)[];
  "message"?: string;
  })[]
  ];
  "no-restricted-syntax": [
  ...(string | {
  "selector": string;
  "message"?: string;
  })[]
  ];
  "no-restricted-types": [
  ({
  "types"?: Readonly<Record<string, true | string | {
  "message"?: string;
  "fixWith"?: string;
  "suggest"?: readonly (string)[];
  }>>;
  })?
  ];
  "no-return-assign": [
  ("except-parens" | "always")?
  ];
  "no-self-assign": [
  ({
  "props"?: boolean;
  })?
  ];
  "no-self-compare": [
  ];
  "no-sequences": [
  ({
  "allowInParentheses"?: boolean;
  })?
  ];
  "no-setter-return": [
  ];
  "no-shadow": [
  ({
  "allow"?: readonly (string)[];
  "builtinGlobals"?: boolean;
  "hoist"?: "all" | "functions" | "functions-and-types" | "never" | "types";
  "ignoreNamesInInitializer"?: boolean;
  "ignoreOnInitialization"?: boolean;
  "ignoreTypeValueShadow"?: boolean;
  "ignoreFunctionTypeParameterNameValueShadow"?: boolean;
  })?
  ];
  "no-shadow-restricted-names": [
  ({
  "reportGlobalThis"?: boolean;
  })?
  ];
  "no-sparse-arrays": [
  ];
  "no-template-curly-in-string": [
  ];
  "no-this-alias": [
  ({
  "allowDestructuring"?: boolean;
  "allowedNames"?: readonly (string)[];
  })?
  ];
  "no-this-before-super": [
  ];
  "no-unassigned-vars": [
  ];
  "no-undef": [
  ({
  "typeof"?: boolean;
  })?
  ];
  "no-unexpected-multiline": [
  ];
  "no-unnecessary-boolean-literal-compare": [
  ({
  "allowComparingNullableBooleansToFalse"?: boolean;
  "allowComparingNullableBooleansToTrue"?: boolean;
  "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing"?: boolean;
  })?
  ];
  "no-unnecessary-condition": [
  ({
  "allowConstantLoopConditions"?: "always" | "never" | "only-allowed-literals" | true | false;
  "checkTypePredicates"?: boolean;
  "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing"?: boolean;
  })?
  ];
  "no-unnecessary-parameter-property-assignment": [
  ];
  "no-unnecessary-qualifier": [
  ];
  "no-unnecessary-template-expression": [
  ];
  "no-unnecessary-type-arguments": [
  ];
  "no-unnecessary-type-assertion": [
  ({
  "checkLiteralConstAssertions"?: boolean;
  "typesToIgnore"?: readonly (string)[];
  })?
  ];
  "no-unnecessary-type-constraint": [
  ];
  "no-unnecessary-type-conversion": [
  ];
  "no-unnecessary-type-parameters": [
  ];
  "no-unneeded-ternary": [
  ({
  "defaultAssignment"?: boolean;
  })?
  ];
  "no-unreachable": [
  ];
  "no-unsafe-argument": [
  ];
  "no-unsafe-assignment": [
  ];
  "no-unsafe-call": [
  ];
  "no-unsafe-class-instance-assignment": [
  ];
  "no-unsafe-declaration-merging": [
  ];
  "no-unsafe-enum-assignment": [
  ];
  "no-unsafe-enum-comparison": [
  ];
  "no-unsafe-finally": [
  ];
  "no-unsafe-function-type": [
  ];
  "no-unsafe-member-access": [
  ({
  "allowOptionalChaining"?: boolean;
  })?
  ];
  "no-unsafe-negation": [
  ({
  "enforceForOrderingRelations"?: boolean;
  })?
  ];
  "no-unsafe-optional-chaining": [
  ({
  "disallowArithmeticOperators"?: boolean;
  })?
  ];
  "no-unsafe-return": [
  ];
  "no-unsafe-type-assertion": [
  ];
  "no-unsafe-unary-minus": [
  ];
  "no-unused-expressions": [
  ({
  "allowShortCircuit"?: boolean;
  "allowTernary"?: boolean;
  "allowTaggedTemplates"?: boolean;
  "enforceForJSX"?: boolean;
  "ignoreDirectives"?: boolean;
  })?
  ];
  "no-unused-labels": [
  ];
  "no-unused-private-class-members": [
  ];
  "no-unused-vars": [
  ("all" | "local" | {
  "vars"?: "all" | "local";
  "varsIgnorePattern"?: string;
  "args"?: "all" | "after-used" | "none";
  "argsIgnorePattern"?: string;
  "caughtErrors"?: "all" | "none";
  "caughtErrorsIgnorePattern"?: string;
  "destructuredArrayIgnorePattern"?: string;
  "ignoreRestSiblings"?: boolean;
  "ignoreClassWithStaticInitBlock"?: boolean;
  "ignoreUsingDeclarations"?: boolean;
  "reportUsedIgnorePattern"?: boolean;
  "enableAutofixRemoval"?: {
  "imports"?: boolean;
  };
  })?
  ];
  "no-use-before-define": [
  ("nofunc" | {
  "functions"?: boolean;
  "classes"?: boolean;
  "enums"?: boolean;
  "variables"?: boolean;
  "typedefs"?: boolean;
  "ignoreTypeReferences"?: boolean;
  "allowNamedExports"?: boolean;
  })?
  ];
  "no-useless-assignment": [
  ];
  "no-useless-backreference": [
  ];
  "no-useless-catch": [
  ];
  "no-useless-computed-key": [
  ({
  "enforceForClassMembers"?: boolean;
  })?
  ];
  "no-useless-concat": [
  ];
  "no-useless-constructor": [
  ];
  "no-useless-default-assignment": [
  ({
  "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing"?: boolean;
  })?
  ];
  "no-useless-empty-export": [
  ];
  "no-useless-escape": [
  ({
  "allowRegexCharacters"?: readonly (string)[];
  })?
  ];
  "no-useless-rename": [
  ({
  "ignoreDestructuring"?: boolean;
  "ignoreImport"?: boolean;
  "ignoreExport"?: boolean;
  })?
  ];
  "no-useless-return": [
  ];
  "no-var": [
  ];
  "no-with": [
  ];
  "no-wrapper-object-types": [
  ];
  "non-nullable-type-assertion-style": [
  ];
  "object-shorthand": [
  ("always" | "methods" | "properties" | "never" | "consistent" | "consistent-as-needed")?,
  ({
  "avoidQuotes"?: boolean;
  "ignoreConstructors"?: boolean;
  "methodsIgnorePattern"?: string;
  "avoidExplicitReturnArrows"?: boolean;
  })?
  ];
  "only-throw-error": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "allowThrowingAny"?: boolean;
  "allowThrowingUnknown"?: boolean;
  "allowRethrowing"?: boolean;
  })?
  ];
  "parameter-properties": [
  ({
  "allow"?: readonly ("readonly" | "private" | "protected" | "public" | "private readonly" | "protected readonly" | "public readonly")[];
  "prefer"?: "class-property" | "parameter-property";
  })?
  ];
  "prefer-arrow-callback": [
  ({
  "allowNamedFunctions"?: boolean;
  "allowUnboundThis"?: boolean;
  })?
  ];
  "prefer-as-const": [
  ];
  "prefer-const": [
  ({
  "destructuring"?: "any" | "all";
  "ignoreReadBeforeAssign"?: boolean;
  })?
  ];
  "prefer-destructuring": [
  ({
  "array"?: boolean;
  "object"?: boolean;
  } | {
  "VariableDeclarator"?: {
  "array"?: boolean;
  "object"?: boolean;
  };
  "AssignmentExpression"?: {
  "array"?: boolean;
  "object"?: boolean;
  };
  })?,
  ({
  "ignoreTypesInJavaScript"?: boolean;
  "enforceForRenamedProperties"?: boolean;
  "enforceForDeclarationWithTypeAnnotation"?: boolean;
  })?
  ];
  "prefer-enum-initializers": [
  ];
  "prefer-find": [
  ];
  "prefer-for-of": [
  ];
  "prefer-function-type": [
  ];
  "prefer-includes": [
  ];
  "prefer-literal-enum-member": [
  ({
  "allowBitwiseExpressions"?: boolean;
  })?
  ];
  "prefer-namespace-keyword": [
  ];
  "prefer-nullish-coalescing": [
  ({
  "ignoreBooleanCoercion"?: boolean;
  "ignoreConditionalTests"?: boolean;
  "ignoreIfStatements"?: boolean;
  "ignoreMixedLogicalExpressions"?: boolean;
  "ignorePrimitives"?: {
  "bigint"?: boolean;
  "boolean"?: boolean;
  "number"?: boolean;
  "string"?: boolean;
  } | true;
  "ignoreTernaryTests"?: boolean;
  "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing"?: boolean;
  })?
  ];
  "prefer-optional-chain": [
  ({
  "allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing"?: boolean;
  "checkAny"?: boolean;
  "checkBigInt"?: boolean;
  "checkBoolean"?: boolean;
  "checkNumber"?: boolean;
  "checkString"?: boolean;
  "checkUnknown"?: boolean;
  "requireNullish"?: boolean;
  })?
  ];
  "prefer-promise-reject-errors": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "allowThrowingAny"?: boolean;
  "allowThrowingUnknown"?: boolean;
  "ignoreTypesInJavaScript"?: boolean;
  "allowEmptyReject"?: boolean;
  })?
  ];
  "prefer-readonly": [
  ({
  "onlyInlineLambdas"?: boolean;
  })?
  ];
  "prefer-readonly-parameter-types": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "checkParameterProperties"?: boolean;
  "ignoreInferredTypes"?: boolean;
  "treatMethodsAsReadonly"?: boolean;
  })?
  ];
  "prefer-reduce-type-parameter": [
  ];
  "prefer-regexp-exec": [
  ];
  "prefer-rest-params": [
  ];
  "prefer-return-this-type": [
  ];
  "prefer-spread": [
  ];
  "prefer-string-starts-ends-with": [
  ({
  "allowSingleElementEquality"?: "always" | "never";
  })?
  ];
  "prefer-template": [
  ];
  "preserve-caught-error": [
  ({
  "errorClassNames"?: readonly (string | {
  "name": string;
  "argumentPosition": number;
  })[];
  "requireCatchParameter"?: boolean;
  })?
  ];
  "promise-function-async": [
  ({
  "allowAny"?: boolean;
  "allowedPromiseNames"?: readonly (string)[];
  "checkArrowFunctions"?: boolean;
  "checkFunctionDeclarations"?: boolean;
  "checkFunctionExpressions"?: boolean;
  "checkMethodDeclarations"?: boolean;
  })?
  ];
  "radix": [
  ("always" | "as-needed")?
  ];
  "related-getter-setter-pairs": [
  ];
  "require-array-sort-compare": [
  ({
  "ignoreStringArrays"?: boolean;
  })?
  ];
  "require-await": [
  ({
  "ignoreTypesInJavaScript"?: boolean;
  })?
  ];
  "require-yield": [
  ];
  "restrict-plus-operands": [
  ({
  "allowAny"?: boolean;
  "allowBoolean"?: boolean;
  "allowNullish"?: boolean;
  "allowNumberAndString"?: boolean;
  "allowRegExp"?: boolean;
  "skipCompoundAssignments"?: boolean;
  })?
  ];
  "restrict-template-expressions": [
  ({
  "allow"?: readonly (string | {
  "from": "file";
  "name": string | readonly (string)[];
  "path"?: string;
  } | {
  "from": "lib";
  "name": string | readonly (string)[];
  } | {
  "from": "package";
  "name": string | readonly (string)[];
  "package": string;
  })[];
  "allowAny"?: boolean;
  "allowArray"?: boolean;
  "allowBoolean"?: boolean;
  "allowNever"?: boolean;
  "allowNullish"?: boolean;
  "allowNumber"?: boolean;
  "allowRegExp"?: boolean;
  })?
  ];
  "return-await": [
  ("always" | "error-handling-correctness-only" | "in-try-catch" | "never")?
  ];
  "strict-boolean-expressions": [
  ({
  "allowAny"?: boolean;
  "allowEnum"?: boolean;
  "allowNullableBoolean"?: boolean;
  "allowNullableEnum"?: boolean;
  "allowNullableNumber"?: boolean;
  "allowNullableObject"?: boolean;
  "allowNullableString"?: boolean;
  "allowNumber"?: boolean;
  "allowString"?: boolean;
  "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing"?: boolean;
  })?
  ];
  "strict-void-return": [
  ({
  "allowReturnAny"?: boolean;
  })?
  ];
  "switch-exhaustiveness-check": [
  ({
  "allowDefaultCaseForExhaustiveSwitch"?: boolean;
  "considerDefaultExhaustiveForUnions"?: boolean;
  "defaultCaseCommentPattern"?: string;
  "requireDefaultForNonUnion"?: boolean;
  })?
  ];
  "triple-slash-reference": [
  ({
  "lib"?: "always" | "never";
  "path"?: "always" | "never";
  "types"?: "always" | "never" | "prefer-import";
  })?
  ];
  "unbound-method": [
  ({
  "ignoreStatic"?: boolean;
  })?
  ];
  "unified-signatures": [
  ({
  "ignoreDifferentlyNamedParameters"?: boolean;
  "ignoreOverloadsWithDifferentJSDoc"?: boolean;
  })?
  ];
  "use-isnan": [
  ({
  "enforceForIndexOf"?: boolean;
  "enforceForSwitchCase"?: boolean;
  })?
  ];
  "use-unknown-in-catch-callback-variable": [
  ];
  "valid-typeof": [
  ({
  "requireStringLiterals"?: boolean;
  })?
  ];
  "yoda": [
  ("always" | "never")?,
  ({
  "exceptRange"?: boolean;
  "onlyEquality"?: boolean;
  })?
  ];
  }
  export {};
}
declare module 'released/api/config' {
  import type { SourceType } from 'released/languages/languages';
  import type { BuiltInOptions, Environment, OtherCoreRule, PresetName } from 'released/api/built-in.generated';
  export type ReleasedSeverity = 'off' | 'warn' | 'error' | 0 | 1 | 2;
  export type Severity = import('tslint-ng').Severity;
  type Entry<Options extends readonly unknown[]> = Severity | readonly [
  Severity,
  ...Options
  ];
  type BuiltInEntries = {
  readonly [Name in keyof BuiltInOptions as Name | `@typescript-eslint/${Name}`]?: Entry<BuiltInOptions[Name]>;
  };
  type PluginEntries = Readonly<Partial<Record<`${string}/${string}` | OtherCoreRule, Entry<readonly unknown[]>>>>;
  interface Section {
  rules?: BuiltInEntries & PluginEntries;
  globals?: Readonly<Record<string, 'readonly' | 'writable' | 'off'>>;
  environments?: readonly Environment[];
  sourceType?: SourceType;
  settings?: Readonly<Record<string, unknown>>;
  }
  interface Override extends Section {
  files: string | readonly (string | readonly string[])[];
  ignores?: readonly string[];
  extends?: readonly PresetName[];
  }
  interface Tslint {
  lintFile?: string;
  rules?: Readonly<Record<string, boolean | readonly unknown[] | {
  severity?: string;
  options?: unknown;
  }>>;
  rulesDirectory?: string | readonly string[];
  }
  type Base = PresetName | (string & {});
  export interface ReleasedConfig extends Section {
  version?: 1;
  extends?: Base | readonly Base[];
  ignores?: readonly string[];
  plugins?: Readonly<Record<string, string>>;
  overrides?: readonly Override[];
  tslint?: Tslint;
  }
  export type Config = import('tslint-ng').Config;
  export function defineConfig(config: Config): Config;
  export {};
}
declare module 'released/text/range' {
  export type ReleasedRange = readonly [
  start: number,
  end: number
  ];
  export type Range = import('tslint-ng').Range;
  export type ReleasedSpan = Range | {
  readonly range: Range;
  };
  export type Span = import('tslint-ng').Span;
  export {};
}
declare module 'released/results/message' {
  import type { Range } from 'released/text/range';
  export interface Extent {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  }
  export interface TextEdit {
  range: Range;
  text: string;
  }
  export interface ReleasedLintMessage extends Extent {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  messageId?: string;
  fatal?: true;
  fix?: TextEdit;
  fixWithheld?: string;
  suggestions?: {
  desc: string;
  messageId?: string;
  fix: TextEdit;
  }[];
  related?: (Extent & {
  message: string;
  })[];
  }
  export type LintMessage = import('tslint-ng').LintMessage;
  export interface SuppressedMessage extends LintMessage {
  suppressions: {
  kind: 'directive' | 'baseline';
  justification: string;
  }[];
  }
  export {};
}
declare module 'released/results/outcome' {
  export interface Totals {
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
  }
  export {};
}
declare module 'released/results/file-report' {
  import type { LintMessage, SuppressedMessage } from 'released/results/message';
  import { type Totals } from 'released/results/outcome';
  export interface ReleasedFileReport extends Totals {
  filePath: string;
  messages: LintMessage[];
  suppressedMessages: SuppressedMessage[];
  output?: string;
  }
  export type FileReport = import('tslint-ng').FileReport;
  export {};
}
declare module 'released/api/options' {
  import type { Config } from 'released/api/config';
  interface CommonOptions {
  cwd?: string | undefined;
  config?: Config | string | undefined;
  project?: string | undefined;
  fix?: boolean | undefined;
  cache?: boolean | undefined;
  onNotice?: ((notice: string) => void) | undefined;
  }
  interface FileOptions extends CommonOptions {
  paths?: readonly string[] | undefined;
  text?: never;
  filename?: never;
  }
  interface TextOptions extends CommonOptions {
  text: string;
  filename: string;
  paths?: never;
  }
  export type ReleasedLintOptions = FileOptions | TextOptions;
  export type LintOptions = import('tslint-ng').LintOptions;
  export {};
}
declare module 'released/api/lint' {
  import type { FileReport } from 'released/results/file-report';
  import type { LintOptions } from 'released/api/options';
  export function lint(options?: LintOptions): Promise<FileReport[]>;
  export {};
}
declare module 'released/flow/segment' {
  import type { TSESTree } from '@typescript-eslint/types';
  export interface Segment {
  readonly index: number;
  readonly isReachable: boolean;
  readonly previous: readonly Segment[];
  readonly next: readonly Segment[];
  readonly entered: readonly TSESTree.Node[];
  readonly evaluated: readonly TSESTree.Node[];
  }
  export {};
}
declare module 'released/flow/graph' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Segment } from 'released/flow/segment';
  export type Step = (facts: bigint, node: TSESTree.Node) => bigint;
  export class FlowGraph {
  readonly segments: readonly Segment[];
  constructor(segments: readonly Segment[]);
  get start(): Segment;
  get returned(): Segment;
  forward: { (initial: bigint, step: Step): bigint; };
  backward: { (step: Step): bigint; };
  }
  export {};
}
declare module 'released/flow/roots' {
  import type { TSESTree } from '@typescript-eslint/types';
  export type FlowRoot = TSESTree.Program | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression | TSESTree.StaticBlock | TSESTree.PropertyDefinition | TSESTree.AccessorProperty;
  export {};
}
declare module 'released/flow/flow' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { FlowGraph } from 'released/flow/graph';
  import { type FlowRoot } from 'released/flow/roots';
  export class ReleasedFlow {
  isReachable: { (node: TSESTree.Node): boolean; };
  canComplete: { (node: TSESTree.Node): boolean; };
  isDeadEnd: { (statement: TSESTree.Node): boolean; };
  rootAround: { (node: TSESTree.Node): FlowRoot; };
  graphOf: { (root: FlowRoot): FlowGraph; };
  }
  export type Flow = import('tslint-ng').Flow;
  export {};
}
declare module 'released/languages/compiler-options' {
  export interface ReleasedCompilerOptions {
  readonly target: string;
  readonly lib: readonly string[];
  readonly strict: boolean;
  readonly strictNullChecks: boolean;
  readonly noImplicitAny: boolean;
  readonly noImplicitThis: boolean;
  readonly useUnknownInCatchVariables: boolean;
  readonly jsx?: string;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
  readonly [name: string]: unknown;
  }
  export type CompilerOptions = import('tslint-ng').CompilerOptions;
  export {};
}
declare module 'released/schema/option' {
  export interface Schema {
  type?: 'array' | 'boolean' | 'integer' | 'null' | 'number' | 'object' | 'string';
  description?: string;
  default?: unknown;
  enum?: readonly unknown[];
  anyOf?: readonly Schema[];
  properties?: Readonly<Record<string, Schema>>;
  required?: readonly string[];
  additionalProperties?: Schema | false;
  items?: Schema;
  minItems?: number;
  minimum?: number;
  format?: 'regex';
  }
  type Given<Value> = Value extends readonly (infer Item)[] ? readonly Given<Item>[] : Value extends object ? {
  readonly [Key in keyof Value]?: Given<Value[Key]>;
  } : Value;
  export class ReleasedOption<Value, Present extends boolean = false> {
  readonly schema: Schema;
  readonly isRequired: boolean;
  readonly inferred: {
  value: Value;
  present: Present;
  };
  constructor(schema: Schema, isRequired?: boolean);
  describe: { (description: string): Option<Value, Present>; };
  default: { (value: Given<Value>): Option<Value, true>; };
  required: { (): Option<Value, true>; };
  optional: { (): Option<Value>; };
  }
  export type Option<Value, Present extends boolean = false> = import('tslint-ng').Option<Value, Present>;
  export type AnyOption = Option<unknown, boolean> | {
  schema: Schema;
  isRequired: boolean;
  inferred: Inferred;
  };
  interface Inferred {
  value: unknown;
  present: boolean;
  }
  export type ReleasedValueOf<O extends AnyOption> = O['inferred']['value'];
  export type ValueOf<O extends AnyOption> = import('tslint-ng').ValueOf<O>;
  type Received<O extends AnyOption> = O['inferred']['present'] extends true ? ValueOf<O> : ValueOf<O> | undefined;
  type Positional<Options extends readonly AnyOption[]> = {
  [Index in keyof Options]: Received<Options[Index]>;
  };
  export type OptionValues<Options extends readonly AnyOption[], Rest> = Rest extends AnyOption ? readonly [
  ...Positional<Options>,
  ...ValueOf<Rest>[]
  ] : Positional<Options>;
  export const option: {
  boolean: () => Option<boolean>;
  string: () => Option<string>;
  pattern: () => Option<string>;
  number: () => Option<number>;
  integer: (minimum?: number) => Option<number>;
  choice: <const Value extends string | number | boolean | null>(values: readonly Value[]) => Option<Value>;
  list: <Item extends AnyOption>(item: Item, minItems?: number) => Option<readonly ValueOf<Item>[]>;
  record: <Item extends AnyOption>(item: Item) => Option<Readonly<Record<string, ValueOf<Item>>>>;
  anyOf: <Forms extends readonly AnyOption[]>(...forms: Forms) => Option<ValueOf<Forms[number]>>;
  object<Keys extends Record<string, AnyOption>>(keys: Keys): Option<{
  readonly [Key in keyof Keys]: Received<Keys[Key]>;
  }, true>;
  };
  export {};
}
declare module 'released/source/globals' {
  import type { TSESTree } from '@typescript-eslint/types';
  export type GlobalAccess = 'readonly' | 'writable' | 'off';
  export interface ReleasedKnownGlobal {
  isWritable: boolean;
  isValue: boolean;
  isType: boolean;
  isBuiltIn: boolean;
  comments: readonly TSESTree.Comment[];
  }
  export type KnownGlobal = import('tslint-ng').KnownGlobal;
  export {};
}
declare module 'released/source/scopes' {
  import type { Reference, Scope, Variable } from '@typescript-eslint/scope-manager';
  import type { TSESTree } from '@typescript-eslint/types';
  import { type KnownGlobal } from 'released/source/globals';
  export class ReleasedScopes {
  get global(): Scope;
  get all(): readonly Scope[];
  of: { (node: TSESTree.Node): Scope; };
  declaredBy: { (node: TSESTree.Node): readonly Variable[]; };
  referenceOf: { (identifier: TSESTree.Identifier | TSESTree.JSXIdentifier): Reference | undefined; };
  isGlobal: { (identifier: TSESTree.Identifier): boolean; };
  knownGlobal: { (name: string): KnownGlobal | undefined; };
  isExportedByComment: { (variable: Variable): boolean; };
  }
  export type Scopes = import('tslint-ng').Scopes;
  export {};
}
declare module 'released/text/lines' {
  export interface Position {
  line: number;
  column: number;
  }
  export {};
}
declare module 'released/source/source' {
  import type { TSESTree } from '@typescript-eslint/types';
  import { type SourceType } from 'released/languages/languages';
  import { type Position } from 'released/text/lines';
  import { type Range, type Span } from 'released/text/range';
  export type TokenFilter = string | ((token: TSESTree.Token) => boolean);
  export class ReleasedSource {
  readonly path: string;
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly sourceType: SourceType;
  readonly isTypeScript: boolean;
  readonly isDeclarationFile: boolean;
  get tokens(): readonly TSESTree.Token[];
  get comments(): readonly TSESTree.Comment[];
  get lines(): readonly string[];
  textOf: { (span: Span): string; };
  positionAt: { (offset: number): Position; };
  offsetAt: { (position: Position): number; };
  indentOf: { (span: Span): string; };
  parenthesesOf: { (node: TSESTree.Node): Range[]; };
  outerRange: { (node: TSESTree.Node): Range; };
  isInTemplate: { (span: Span): boolean; };
  nodeAt: { (offset: number): TSESTree.Node; };
  tokensOf: { (span: Span): TSESTree.Token[]; };
  findToken: { (span: Span, filter: TokenFilter): TSESTree.Token | undefined; };
  firstToken: { (span: Span, filter?: TokenFilter): TSESTree.Token; };
  lastToken: { (span: Span, filter?: TokenFilter): TSESTree.Token; };
  tokenBefore: { (span: Span): TSESTree.Token | undefined; (span: Span, filter: TokenFilter): TSESTree.Token; };
  tokenAfter: { (span: Span): TSESTree.Token | undefined; (span: Span, filter: TokenFilter): TSESTree.Token; };
  commentsIn: { (span: Span): TSESTree.Comment[]; };
  commentsBefore: { (span: Span): TSESTree.Comment[]; };
  commentsAfter: { (span: Span): TSESTree.Comment[]; };
  }
  export type Source = import('tslint-ng').Source;
  export {};
}
declare module 'released/types/native/kinds' {
  export type ReleasedSyntaxKind = 'Unknown' | 'EndOfFile' | 'SingleLineCommentTrivia' | 'MultiLineCommentTrivia' | 'NewLineTrivia' | 'WhitespaceTrivia' | 'ConflictMarkerTrivia' | 'NonTextFileMarkerTrivia' | 'NumericLiteral' | 'BigIntLiteral' | 'StringLiteral' | 'JsxText' | 'JsxTextAllWhiteSpaces' | 'RegularExpressionLiteral' | 'NoSubstitutionTemplateLiteral' | 'TemplateHead' | 'TemplateMiddle' | 'TemplateTail' | 'OpenBraceToken' | 'CloseBraceToken' | 'OpenParenToken' | 'CloseParenToken' | 'OpenBracketToken' | 'CloseBracketToken' | 'DotToken' | 'DotDotDotToken' | 'SemicolonToken' | 'CommaToken' | 'QuestionDotToken' | 'LessThanToken' | 'LessThanSlashToken' | 'GreaterThanToken' | 'LessThanEqualsToken' | 'GreaterThanEqualsToken' | 'EqualsEqualsToken' | 'ExclamationEqualsToken' | 'EqualsEqualsEqualsToken' | 'ExclamationEqualsEqualsToken' | 'EqualsGreaterThanToken' | 'PlusToken' | 'MinusToken' | 'AsteriskToken' | 'AsteriskAsteriskToken' | 'SlashToken' | 'PercentToken' | 'PlusPlusToken' | 'MinusMinusToken' | 'LessThanLessThanToken' | 'GreaterThanGreaterThanToken' | 'GreaterThanGreaterThanGreaterThanToken' | 'AmpersandToken' | 'BarToken' | 'CaretToken' | 'ExclamationToken' | 'TildeToken' | 'AmpersandAmpersandToken' | 'BarBarToken' | 'QuestionToken' | 'ColonToken' | 'AtToken' | 'QuestionQuestionToken' | 'BacktickToken' | 'HashToken' | 'EqualsToken' | 'PlusEqualsToken' | 'MinusEqualsToken' | 'AsteriskEqualsToken' | 'AsteriskAsteriskEqualsToken' | 'SlashEqualsToken' | 'PercentEqualsToken' | 'LessThanLessThanEqualsToken' | 'GreaterThanGreaterThanEqualsToken' | 'GreaterThanGreaterThanGreaterThanEqualsToken' | 'AmpersandEqualsToken' | 'BarEqualsToken' | 'BarBarEqualsToken' | 'AmpersandAmpersandEqualsToken' | 'QuestionQuestionEqualsToken' | 'CaretEqualsToken' | 'Identifier' | 'PrivateIdentifier' | 'JSDocCommentTextToken' | 'BreakKeyword' | 'CaseKeyword' | 'CatchKeyword' | 'ClassKeyword' | 'ConstKeyword' | 'ContinueKeyword' | 'DebuggerKeyword' | 'DefaultKeyword' | 'DeleteKeyword' | 'DoKeyword' | 'ElseKeyword' | 'EnumKeyword' | 'ExportKeyword' | 'ExtendsKeyword' | 'FalseKeyword' | 'FinallyKeyword' | 'ForKeyword' | 'FunctionKeyword' | 'IfKeyword' | 'ImportKeyword' | 'InKeyword' | 'InstanceOfKeyword' | 'NewKeyword' | 'NullKeyword' | 'ReturnKeyword' | 'SuperKeyword' | 'SwitchKeyword' | 'ThisKeyword' | 'ThrowKeyword' | 'TrueKeyword' | 'TryKeyword' | 'TypeOfKeyword' | 'VarKeyword' | 'VoidKeyword' | 'WhileKeyword' | 'WithKeyword' | 'ImplementsKeyword' | 'InterfaceKeyword' | 'LetKeyword' | 'PackageKeyword' | 'PrivateKeyword' | 'ProtectedKeyword' | 'PublicKeyword' | 'StaticKeyword' | 'YieldKeyword' | 'AbstractKeyword' | 'AccessorKeyword' | 'AsKeyword' | 'AssertsKeyword' | 'AssertKeyword' | 'AnyKeyword' | 'AsyncKeyword' | 'AwaitKeyword' | 'BooleanKeyword' | 'ConstructorKeyword' | 'DeclareKeyword' | 'GetKeyword' | 'InferKeyword' | 'IntrinsicKeyword' | 'IsKeyword' | 'KeyOfKeyword' | 'ModuleKeyword' | 'NamespaceKeyword' | 'NeverKeyword' | 'OutKeyword' | 'ReadonlyKeyword' | 'RequireKeyword' | 'NumberKeyword' | 'ObjectKeyword' | 'SatisfiesKeyword' | 'SetKeyword' | 'StringKeyword' | 'SymbolKeyword' | 'TypeKeyword' | 'UndefinedKeyword' | 'UniqueKeyword' | 'UnknownKeyword' | 'UsingKeyword' | 'FromKeyword' | 'GlobalKeyword' | 'BigIntKeyword' | 'OverrideKeyword' | 'OfKeyword' | 'DeferKeyword' | 'SourceKeyword' | 'QualifiedName' | 'ComputedPropertyName' | 'TypeParameter' | 'Parameter' | 'Decorator' | 'PropertySignature' | 'PropertyDeclaration' | 'MethodSignature' | 'MethodDeclaration' | 'ClassStaticBlockDeclaration' | 'Constructor' | 'GetAccessor' | 'SetAccessor' | 'CallSignature' | 'ConstructSignature' | 'IndexSignature' | 'TypePredicate' | 'TypeReference' | 'FunctionType' | 'ConstructorType' | 'TypeQuery' | 'TypeLiteral' | 'ArrayType' | 'TupleType' | 'OptionalType' | 'RestType' | 'UnionType' | 'IntersectionType' | 'ConditionalType' | 'InferType' | 'ParenthesizedType' | 'ThisType' | 'TypeOperator' | 'IndexedAccessType' | 'MappedType' | 'LiteralType' | 'NamedTupleMember' | 'TemplateLiteralType' | 'TemplateLiteralTypeSpan' | 'ImportType' | 'ObjectBindingPattern' | 'ArrayBindingPattern' | 'BindingElement' | 'ArrayLiteralExpression' | 'ObjectLiteralExpression' | 'PropertyAccessExpression' | 'ElementAccessExpression' | 'CallExpression' | 'NewExpression' | 'TaggedTemplateExpression' | 'TypeAssertionExpression' | 'ParenthesizedExpression' | 'FunctionExpression' | 'ArrowFunction' | 'DeleteExpression' | 'TypeOfExpression' | 'VoidExpression' | 'AwaitExpression' | 'PrefixUnaryExpression' | 'PostfixUnaryExpression' | 'BinaryExpression' | 'ConditionalExpression' | 'TemplateExpression' | 'YieldExpression' | 'SpreadElement' | 'ClassExpression' | 'OmittedExpression' | 'ExpressionWithTypeArguments' | 'AsExpression' | 'NonNullExpression' | 'MetaProperty' | 'SyntheticExpression' | 'SatisfiesExpression' | 'TemplateSpan' | 'SemicolonClassElement' | 'Block' | 'EmptyStatement' | 'VariableStatement' | 'ExpressionStatement' | 'IfStatement' | 'DoStatement' | 'WhileStatement' | 'ForStatement' | 'ForInStatement' | 'ForOfStatement' | 'ContinueStatement' | 'BreakStatement' | 'ReturnStatement' | 'WithStatement' | 'SwitchStatement' | 'LabeledStatement' | 'ThrowStatement' | 'TryStatement' | 'DebuggerStatement' | 'VariableDeclaration' | 'VariableDeclarationList' | 'FunctionDeclaration' | 'ClassDeclaration' | 'InterfaceDeclaration' | 'TypeAliasDeclaration' | 'EnumDeclaration' | 'ModuleDeclaration' | 'ModuleBlock' | 'CaseBlock' | 'NamespaceExportDeclaration' | 'ImportEqualsDeclaration' | 'ImportDeclaration' | 'ImportClause' | 'NamespaceImport' | 'NamedImports' | 'ImportSpecifier' | 'ExportAssignment' | 'ExportDeclaration' | 'NamedExports' | 'NamespaceExport' | 'ExportSpecifier' | 'MissingDeclaration' | 'ExternalModuleReference' | 'JsxElement' | 'JsxSelfClosingElement' | 'JsxOpeningElement' | 'JsxClosingElement' | 'JsxFragment' | 'JsxOpeningFragment' | 'JsxClosingFragment' | 'JsxAttribute' | 'JsxAttributes' | 'JsxSpreadAttribute' | 'JsxExpression' | 'JsxNamespacedName' | 'CaseClause' | 'DefaultClause' | 'HeritageClause' | 'CatchClause' | 'ImportAttributes' | 'ImportAttribute' | 'PropertyAssignment' | 'ShorthandPropertyAssignment' | 'SpreadAssignment' | 'EnumMember' | 'SourceFile' | 'JSDocTypeExpression' | 'JSDocNameReference' | 'JSDocAllType' | 'JSDocNullableType' | 'JSDocNonNullableType' | 'JSDocOptionalType' | 'JSDocVariadicType' | 'JSDoc' | 'JSDocText' | 'JSDocTypeLiteral' | 'JSDocSignature' | 'JSDocLink' | 'JSDocLinkCode' | 'JSDocLinkPlain' | 'JSDocUnknownTag' | 'JSDocAugmentsTag' | 'JSDocImplementsTag' | 'JSDocDeprecatedTag' | 'JSDocPublicTag' | 'JSDocPrivateTag' | 'JSDocProtectedTag' | 'JSDocReadonlyTag' | 'JSDocOverrideTag' | 'JSDocCallbackTag' | 'JSDocOverloadTag' | 'JSDocParameterTag' | 'JSDocReturnTag' | 'JSDocThisTag' | 'JSDocTypeTag' | 'JSDocTemplateTag' | 'JSDocTypedefTag' | 'JSDocSeeTag' | 'JSDocPropertyTag' | 'JSDocThrowsTag' | 'JSDocSatisfiesTag' | 'JSDocImportTag' | 'SyntaxList' | 'JSTypeAliasDeclaration' | 'JSImportDeclaration' | 'NotEmittedStatement' | 'PartiallyEmittedExpression' | 'SyntheticReferenceExpression' | 'NotEmittedTypeElement' | 'Count';
  export type SyntaxKind = import('tslint-ng').SyntaxKind;
  export {};
}
declare module 'released/types/syntax' {
  import type { Range } from 'released/text/range';
  import { type SyntaxKind } from 'released/types/native/kinds';
  export type { SyntaxKind };
  export interface ReleasedSyntax {
  readonly kind: SyntaxKind;
  readonly file: string;
  readonly parent: Syntax | undefined;
  readonly children: readonly Syntax[];
  readonly value: string | undefined;
  readonly range: Range;
  readonly text: string;
  readonly docComments: readonly string[];
  child: { (name: string): Syntax | undefined; };
  list: { (name: string): readonly Syntax[]; };
  hasModifier: { (kind: SyntaxKind): boolean; };
  }
  export type Syntax = import('tslint-ng').Syntax;
  export {};
}
declare module 'released/types/model' {
  import type { SyntaxKind } from 'released/types/syntax';
  export interface ReleasedType {
  readonly flags: number;
  readonly value: string | number | bigint | boolean | undefined;
  readonly isError: boolean;
  readonly isFresh: boolean;
  readonly isTuple: boolean;
  readonly isThisType: boolean;
  readonly texts: readonly string[] | undefined;
  is: { (flags: number): boolean; };
  isObject: { (flags: number): boolean; };
  }
  export type Type = import('tslint-ng').Type;
  export interface ReleasedTypeSymbol {
  readonly name: string;
  readonly flags: number;
  readonly declarations: readonly Declaration[];
  readonly valueDeclaration: Declaration | undefined;
  is: { (flags: number): boolean; };
  }
  export type TypeSymbol = import('tslint-ng').TypeSymbol;
  export interface ReleasedSignature {
  readonly declaration: Declaration | undefined;
  readonly parameterCount: number;
  readonly typeParameterCount: number;
  readonly hasRestParameter: boolean;
  }
  export type Signature = import('tslint-ng').Signature;
  export interface ReleasedDeclaration {
  readonly kind: SyntaxKind;
  readonly file: string;
  }
  export type Declaration = import('tslint-ng').Declaration;
  export interface ReleasedIndexInfo {
  readonly keyType: Type;
  readonly valueType: Type;
  readonly isReadonly: boolean;
  readonly declaration: Declaration | undefined;
  }
  export type IndexInfo = import('tslint-ng').IndexInfo;
  export interface ReleasedTypePredicate {
  readonly asserts: boolean;
  readonly parameterIndex: number | undefined;
  readonly type: Type | undefined;
  }
  export type TypePredicate = import('tslint-ng').TypePredicate;
  export interface ReleasedTupleShape {
  readonly elementFlags: readonly number[];
  readonly isReadonly: boolean;
  }
  export type TupleShape = import('tslint-ng').TupleShape;
  export interface ReleasedOrigin {
  readonly isDefaultLibrary: boolean;
  readonly packageName: string | undefined;
  }
  export type Origin = import('tslint-ng').Origin;
  export interface ReleasedDocTag {
  readonly name: string;
  readonly text: string;
  }
  export type DocTag = import('tslint-ng').DocTag;
  export {};
}
declare module 'released/types/specifiers' {
  import { type ValueOf } from 'released/schema/option';
  export const specifierOption: import('released/index').Option<string | {
  readonly from: "file";
  readonly name: string | readonly string[];
  readonly path: string | undefined;
  } | {
  readonly from: "lib";
  readonly name: string | readonly string[];
  } | {
  readonly from: "package";
  readonly name: string | readonly string[];
  readonly package: string;
  }, false>;
  export type ReleasedSpecifier = ValueOf<typeof specifierOption>;
  export type Specifier = import('tslint-ng').Specifier;
  export {};
}
declare module 'released/types/symbol-questions' {
  import type { Declaration, DocTag, Origin, Signature, Type, TypePredicate, TypeSymbol } from 'released/types/model';
  import { type Syntax } from 'released/types/syntax';
  export class SymbolQuestions {
  ofSymbol: { (symbol: TypeSymbol): Promise<Type>; };
  declaredBy: { (symbol: TypeSymbol): Promise<Type>; };
  resolveAlias: { (symbol: TypeSymbol): Promise<TypeSymbol>; };
  nextAlias: { (symbol: TypeSymbol): Promise<TypeSymbol | undefined>; };
  ownerOf: { (symbol: TypeSymbol): Promise<TypeSymbol | undefined>; };
  exportedForm: { (symbol: TypeSymbol): Promise<TypeSymbol>; };
  isReadonly: { (symbol: TypeSymbol): Promise<boolean>; };
  docTagsOf: { (symbol: TypeSymbol): Promise<readonly DocTag[]>; };
  parametersOf: { (signature: Signature): Promise<readonly TypeSymbol[]>; };
  thisParameterOf: { (signature: Signature): Promise<TypeSymbol | undefined>; };
  argumentTypeOf: { (signature: Signature, index: number): Promise<Type>; };
  returnTypeOf: { (signature: Signature): Promise<Type>; };
  predicateOf: { (signature: Signature): Promise<TypePredicate | undefined>; };
  typeParametersOfSignature: { (signature: Signature): Promise<readonly Type[]>; };
  genericOfSignature: { (signature: Signature): Promise<Signature | undefined>; };
  originOf: { (place: Declaration): Promise<Origin>; };
  syntaxOf: { (declaration: Declaration): Promise<Syntax>; };
  }
  export {};
}
declare module 'released/types/type-questions' {
  import type { IndexInfo, Signature, TupleShape, Type, TypeSymbol } from 'released/types/model';
  import { SymbolQuestions } from 'released/types/symbol-questions';
  type Part = 'target' | 'objectType' | 'indexType' | 'checkType' | 'extendsType' | 'baseType' | 'typeParameter' | 'constraintType' | 'nameType' | 'templateType';
  const INTRINSICS: {
  readonly any: 'getAnyType';
  readonly unknown: 'getUnknownType';
  readonly never: 'getNeverType';
  readonly void: 'getVoidType';
  readonly undefined: 'getUndefinedType';
  readonly null: 'getNullType';
  readonly string: 'getStringType';
  readonly number: 'getNumberType';
  readonly bigint: 'getBigIntType';
  readonly boolean: 'getBooleanType';
  readonly true: 'getTrueType';
  readonly false: 'getFalseType';
  readonly symbol: 'getESSymbolType';
  readonly object: 'getNonPrimitiveType';
  };
  export class TypeQuestions extends SymbolQuestions {
  unionMembers: { (type: Type): Promise<readonly Type[]>; };
  intersectionMembers: { (type: Type): Promise<readonly Type[]>; };
  placeholdersOf: { (type: Type): Promise<readonly Type[]>; };
  baseConstraintOf: { (type: Type): Promise<Type | undefined>; };
  constraintOf: { (type: Type): Promise<Type | undefined>; };
  apparent: { (type: Type): Promise<Type>; };
  awaited: { (type: Type): Promise<Type | undefined>; };
  nonNullable: { (type: Type): Promise<Type>; };
  widened: { (type: Type): Promise<Type>; };
  baseOfLiteral: { (type: Type): Promise<Type>; };
  regular: { (type: Type): Promise<Type>; };
  symbolOf: { (type: Type): Promise<TypeSymbol | undefined>; };
  aliasOf: { (type: Type): Promise<TypeSymbol | undefined>; };
  aliasArgumentsOf: { (type: Type): Promise<readonly Type[]>; };
  typeArgumentsOf: { (type: Type): Promise<readonly Type[]>; };
  partOf: { (type: Type, part: Part): Promise<Type | undefined>; };
  branchesOf: { (type: Type): Promise<readonly Type[]>; };
  tupleShapeOf: { (type: Type): Promise<TupleShape | undefined>; };
  baseTypesOf: { (type: Type): Promise<readonly Type[]>; };
  propertiesOf: { (type: Type): Promise<readonly TypeSymbol[]>; };
  propertyOf: { (type: Type, name: string): Promise<TypeSymbol | undefined>; };
  propertyTypeOf: { (type: Type, name: string): Promise<Type | undefined>; };
  indexInfosOf: { (type: Type): Promise<readonly IndexInfo[]>; };
  callSignaturesOf: { (type: Type): Promise<readonly Signature[]>; };
  constructSignaturesOf: { (type: Type): Promise<readonly Signature[]>; };
  isArray: { (type: Type): Promise<boolean>; };
  isAssignable: { (source: Type, target: Type): Promise<boolean>; };
  intrinsic: { (name: keyof typeof INTRINSICS): Promise<Type>; };
  textOf: { (type: Type): Promise<string>; };
  }
  export {};
}
declare module 'released/types/traits' {
  import type { Signature, Type, TypeSymbol } from 'released/types/model';
  import { type Specifier } from 'released/types/specifiers';
  import { TypeQuestions } from 'released/types/type-questions';
  type Test = (type: Type) => boolean | Promise<boolean>;
  export class Traits extends TypeQuestions {
  some: { (type: Type, test: Test): Promise<boolean>; };
  every: { (type: Type, test: Test): Promise<boolean>; };
  includes: { (type: Type, flags: number): Promise<boolean>; };
  constrained: { (type: Type): Promise<Type>; };
  allCallSignaturesOf: { (type: Type): Promise<readonly Signature[]>; };
  mayBeCallable: { (type: Type): Promise<boolean>; };
  takesCallback: { (signature: Signature, index: number): Promise<boolean>; };
  mayBeThenable: { (type: Type): Promise<boolean>; };
  indexedBy: { (type: Type, key: 'number' | 'string'): Promise<Type | undefined>; };
  wellKnownPropertyOf: { (type: Type, name: string): Promise<TypeSymbol | undefined>; };
  globalSymbol: { (name: string, meaning: number): Promise<TypeSymbol | undefined>; };
  isFromDefaultLibrary: { (symbol: TypeSymbol): Promise<boolean>; };
  isBuiltin: { (type: Type, name: string): Promise<boolean>; };
  matches: { (type: Type, specifiers: readonly Specifier[]): Promise<boolean>; };
  }
  export {};
}
declare module 'released/types/types' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Declaration, Signature, Type, TypeSymbol } from 'released/types/model';
  import { type Specifier } from 'released/types/specifiers';
  import { type Syntax } from 'released/types/syntax';
  import { Traits } from 'released/types/traits';
  export type Location = TSESTree.Node | Declaration | Syntax;
  export class ReleasedTypes extends Traits {
  of: { (location: Location): Promise<Type>; };
  constrainedOf: { (location: Location): Promise<Type>; };
  contextualTypeOf: { (expression: Location): Promise<Type | undefined>; };
  contextualTypeOfArgument: { (call: Location, index: number): Promise<Type | undefined>; };
  fromTypeNode: { (typeNode: Location): Promise<Type>; };
  ofSymbolAt: { (symbol: TypeSymbol, location: Location): Promise<Type>; };
  symbolAt: { (location: Location): Promise<TypeSymbol | undefined>; };
  shorthandValueOf: { (property: TSESTree.Property): Promise<TypeSymbol | undefined>; };
  resolveName: { (name: string, location: Location, meaning: number): Promise<TypeSymbol | undefined>; };
  resolvedSignatureOf: { (call: Location): Promise<Signature>; };
  signatureOf: { (declaration: Location): Promise<Signature>; };
  valueMatches: { (node: TSESTree.Node, specifiers: readonly Specifier[]): Promise<boolean>; };
  nodeOf: { (place: Declaration | Syntax): TSESTree.Node | undefined; };
  syntaxAt: { (node: TSESTree.Node): Syntax; };
  syntaxOf: { (declaration: Declaration): Promise<Syntax>; };
  }
  export type Types = import('tslint-ng').Types;
  export {};
}
declare module 'released/rule/editor' {
  import { type Range, type Span } from 'released/text/range';
  export interface ReleasedEdit {
  range: Range;
  text: string;
  }
  export type Edit = import('tslint-ng').Edit;
  export type ReleasedFix = (edit: Editor) => Edit | readonly Edit[] | undefined;
  export type Fix = import('tslint-ng').Fix;
  export const editor: {
  replace: (span: Span, text: string) => Edit;
  remove: (span: Span) => Edit;
  insertBefore: (span: Span, text: string) => Edit;
  insertAfter: (span: Span, text: string) => Edit;
  wrap: (span: Span, before: string, after: string) => Edit[];
  };
  export type ReleasedEditor = typeof editor;
  export type Editor = import('tslint-ng').Editor;
  export {};
}
declare module 'released/rule/definition' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Flow } from 'released/flow/flow';
  import type { CompilerOptions } from 'released/languages/compiler-options';
  import type { AnyOption, OptionValues } from 'released/schema/option';
  import type { Scopes } from 'released/source/scopes';
  import type { Source } from 'released/source/source';
  import type { Range } from 'released/text/range';
  import type { Types } from 'released/types/types';
  import type { Fix } from 'released/rule/editor';
  export interface ReleasedRule<MessageId extends string = string, Options extends readonly AnyOption[] = readonly AnyOption[], Rest extends AnyOption | undefined = AnyOption | undefined, NeedsTypes extends boolean = boolean> {
  name: string;
  summary: string;
  why?: string;
  examples?: {
  bad: readonly Example[];
  good: readonly Example[];
  };
  presets?: Presets;
  needsTypes?: NeedsTypes;
  typescriptOnly?: boolean;
  fixable?: boolean;
  options?: Options;
  restOptions?: Rest;
  messages: Record<MessageId, string>;
  checkOptions?: { (options: OptionValues<Options, Rest>): string | undefined; };
  visit: { (context: Context<NoInfer<MessageId>, OptionValues<Options, Rest>, NeedsTypes>): Visitors; };
  }
  export type Rule<MessageId extends string = string, Options extends readonly AnyOption[] = readonly AnyOption[], Rest extends AnyOption | undefined = AnyOption | undefined, NeedsTypes extends boolean = boolean> = import('tslint-ng').Rule<MessageId, Options, Rest, NeedsTypes>;
  export interface ReleasedPlugin {
  rules: readonly Rule[] | Readonly<Record<string, Rule>>;
  presets?: Readonly<Record<string, object>>;
  }
  export type Plugin = import('tslint-ng').Plugin;
  export type Example = string | {
  code: string;
  options?: readonly unknown[];
  filename?: string;
  };
  export interface Presets {
  recommended?: true;
  strict?: true | readonly unknown[];
  stylistic?: true;
  all?: true;
  'js-recommended'?: true;
  'in-typescript'?: 'on' | 'off';
  }
  export interface ReleasedContext<MessageId extends string = string, Options = unknown[], NeedsTypes extends boolean = boolean> {
  readonly source: Source;
  readonly scopes: Scopes;
  readonly flow: Flow;
  readonly options: Options;
  readonly compilerOptions: CompilerOptions;
  readonly types: NeedsTypes extends true ? Types : never;
  report: { (this: void, report: Report<MessageId>): void; };
  }
  export type Context<MessageId extends string = string, Options = unknown[], NeedsTypes extends boolean = boolean> = import('tslint-ng').Context<MessageId, Options, NeedsTypes>;
  export type ReleasedReport<MessageId extends string = string> = Place & Message<MessageId> & {
  fix?: Fix | undefined;
  suggestions?: readonly Suggestion<MessageId>[] | undefined;
  related?: readonly (Place & Message<MessageId>)[] | undefined;
  };
  export type Report<MessageId extends string = string> = import('tslint-ng').Report<MessageId>;
  export type Place = {
  node: TSESTree.Node | TSESTree.Token;
  } | {
  range: Range;
  } | {
  loc: TSESTree.SourceLocation;
  };
  export interface Message<MessageId extends string = string> {
  messageId: MessageId;
  data?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  }
  export interface ReleasedSuggestion<MessageId extends string = string> extends Message<MessageId> {
  fix: Fix;
  }
  export type Suggestion<MessageId extends string = string> = import('tslint-ng').Suggestion<MessageId>;
  type NodesByType = {
  [Node in TSESTree.Node as `${Node['type']}`]: Node;
  };
  export type ReleasedNodeOf<Name extends keyof NodesByType> = NodesByType[Name];
  export type NodeOf<Name extends keyof NodesByType> = import('tslint-ng').NodeOf<Name>;
  export type ReleasedListener<Node> = (node: Node) => void | Promise<void>;
  export type Listener<Node> = import('tslint-ng').Listener<Node>;
  export type ReleasedVisitors = {
  [Node in TSESTree.Node as `${Node['type']}` | `${Node['type']}:exit`]?: Listener<Node>;
  } & {
  done?: () => void | Promise<void>;
  [selector: string]: Listener<never> | undefined;
  };
  export type Visitors = import('tslint-ng').Visitors;
  export function defineRule<MessageId extends string, const Options extends readonly AnyOption[] = [
  ], Rest extends AnyOption | undefined = undefined, NeedsTypes extends boolean = false>(rule: Rule<MessageId, Options, Rest, NeedsTypes>): Rule<MessageId, Options, Rest, NeedsTypes>;
  export function fixOrSuggest<MessageId extends string>(keepsBehaviour: boolean, suggestion: Suggestion<MessageId>): {
  fix: Fix;
  } | {
  suggestions: Suggestion<MessageId>[];
  };
  export {};
}
declare module 'released/types/flags' {
  export const TypeFlags: {
  readonly Any: 1;
  readonly Unknown: 2;
  readonly Undefined: 4;
  readonly Null: 8;
  readonly Void: 16;
  readonly String: 32;
  readonly Number: 64;
  readonly BigInt: 128;
  readonly Boolean: 256;
  readonly ESSymbol: 512;
  readonly StringLiteral: 1024;
  readonly NumberLiteral: 2048;
  readonly BigIntLiteral: 4096;
  readonly BooleanLiteral: 8192;
  readonly UniqueESSymbol: 16384;
  readonly EnumLiteral: 32768;
  readonly Enum: 65536;
  readonly NonPrimitive: 131072;
  readonly Never: 262144;
  readonly TypeParameter: 524288;
  readonly Object: 1048576;
  readonly Index: 2097152;
  readonly TemplateLiteral: 4194304;
  readonly StringMapping: 8388608;
  readonly Substitution: 16777216;
  readonly IndexedAccess: 33554432;
  readonly Conditional: 67108864;
  readonly Union: 134217728;
  readonly Intersection: 268435456;
  readonly AnyOrUnknown: 3;
  readonly Nullable: 12;
  readonly Literal: 15360;
  readonly Unit: 97292;
  readonly PossiblyFalsy: 15868;
  readonly StringLike: 12583968;
  readonly NumberLike: 67648;
  readonly BigIntLike: 4224;
  readonly BooleanLike: 8448;
  readonly EnumLike: 98304;
  readonly ESSymbolLike: 16896;
  readonly VoidLike: 20;
  readonly Primitive: 12713980;
  readonly UnionOrIntersection: 402653184;
  readonly TypeVariable: 34078720;
  readonly Instantiable: 132644864;
  };
  export const ObjectFlags: {
  readonly Class: 1;
  readonly Interface: 2;
  readonly Reference: 4;
  readonly Anonymous: 16;
  readonly Mapped: 32;
  readonly Instantiated: 64;
  readonly ObjectLiteral: 128;
  readonly FreshLiteral: 8192;
  readonly ArrayLiteral: 16384;
  readonly InstantiationExpressionType: 16777216;
  readonly ClassOrInterface: 3;
  };
  export const SymbolFlags: {
  readonly FunctionScopedVariable: 1;
  readonly BlockScopedVariable: 2;
  readonly Property: 4;
  readonly EnumMember: 8;
  readonly Function: 16;
  readonly Class: 32;
  readonly Interface: 64;
  readonly ValueModule: 512;
  readonly NamespaceModule: 1024;
  readonly TypeLiteral: 2048;
  readonly ObjectLiteral: 4096;
  readonly Method: 8192;
  readonly GetAccessor: 32768;
  readonly SetAccessor: 65536;
  readonly TypeParameter: 262144;
  readonly TypeAlias: 524288;
  readonly Alias: 2097152;
  readonly Prototype: 4194304;
  readonly Optional: 16777216;
  readonly Enum: 384;
  readonly Variable: 3;
  readonly Value: 111551;
  readonly Type: 788968;
  readonly Namespace: 1920;
  readonly Module: 1536;
  readonly Accessor: 98304;
  };
  export const ElementFlags: {
  readonly Required: 1;
  readonly Optional: 2;
  readonly Rest: 4;
  readonly Variadic: 8;
  };
  export {};
}
declare module 'released/types/memory' {
  import type { Type } from 'released/types/model';
  import type { Types } from 'released/types/types';
  export const perType: <Result>(compute: (type: Type, types: Types) => Promise<Result>) => (type: Type, types: Types) => Promise<Result>;
  export {};
}
declare module 'released/index' {
  export { defineConfig } from 'released/api/config';
  export type { Config, Severity } from 'released/api/config';
  export { lint } from 'released/api/lint';
  export type { LintOptions } from 'released/api/options';
  export type { LintMessage } from 'released/results/message';
  export type { FileReport } from 'released/results/file-report';
  export type { TSESTree } from '@typescript-eslint/types';
  export type { Definition, Reference, Scope, Variable } from '@typescript-eslint/scope-manager';
  export { defineRule, fixOrSuggest } from 'released/rule/definition';
  export type { Context, Listener, NodeOf, Plugin, Report, Rule, Suggestion, Visitors } from 'released/rule/definition';
  export { option } from 'released/schema/option';
  export type { Option, ValueOf } from 'released/schema/option';
  export type { Edit, Editor, Fix } from 'released/rule/editor';
  export type { Range, Span } from 'released/text/range';
  export type { Source } from 'released/source/source';
  export type { KnownGlobal } from 'released/source/globals';
  export type { Scopes } from 'released/source/scopes';
  export type { Flow } from 'released/flow/flow';
  export type { CompilerOptions } from 'released/languages/compiler-options';
  export { ElementFlags, ObjectFlags, SymbolFlags, TypeFlags } from 'released/types/flags';
  export { perType } from 'released/types/memory';
  export type * from 'released/types/model';
  export { specifierOption } from 'released/types/specifiers';
  export type { Specifier } from 'released/types/specifiers';
  export type { Syntax, SyntaxKind } from 'released/types/syntax';
  export type { Types } from 'released/types/types';
  export {};
}
declare module 'released/ast/adjacency' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  export function needsPrecedingSemicolon(node: TSESTree.Node, source: Source): boolean;
  export {};
}
declare module 'released/ast/alternatives' {
  import type { TSESTree } from '@typescript-eslint/types';
  export function alternativesOf(node: TSESTree.Node): readonly TSESTree.Expression[] | undefined;
  export function passesValueOn(node: TSESTree.Node): boolean;
  export {};
}
declare module 'released/ast/node-predicates' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { NodeOf } from 'released/rule/definition';
  export type ReleasedNodeType = `${TSESTree.Node['type']}`;
  export type NodeType = import('tslint-ng/ast').NodeType;
  export type ReleasedNodeGuard<Node extends TSESTree.Node> = (node: TSESTree.Node | null | undefined) => node is Node;
  export type NodeGuard<Node extends TSESTree.Node> = import('tslint-ng/ast').NodeGuard<Node>;
  export type ReleasedFunctionNode = TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;
  export type FunctionNode = import('tslint-ng/ast').FunctionNode;
  export type ReleasedCallOrNew = TSESTree.CallExpression | TSESTree.NewExpression;
  export type CallOrNew = import('tslint-ng/ast').CallOrNew;
  export function isNodeOfType<Type extends NodeType>(type: Type): NodeGuard<NodeOf<Type>>;
  export function isNodeOfTypes<Type extends NodeType>(types: readonly Type[]): NodeGuard<NodeOf<Type>>;
  export function isNodeOfTypeWithConditions<Type extends NodeType, const Conditions extends object>(type: Type, conditions: Conditions & Partial<NodeOf<NoInfer<Type>>>): NodeGuard<NodeOf<Type> & Conditions>;
  export const isFunction: NodeGuard<FunctionNode>;
  export const isFunctionType: NodeGuard<NodeOf<"TSCallSignatureDeclaration" | "TSConstructSignatureDeclaration" | "TSConstructorType" | "TSDeclareFunction" | "TSEmptyBodyFunctionExpression" | "TSFunctionType" | "TSMethodSignature">>;
  export const isFunctionOrFunctionType: NodeGuard<NodeOf<"ArrowFunctionExpression" | "FunctionDeclaration" | "FunctionExpression" | "TSCallSignatureDeclaration" | "TSConstructSignatureDeclaration" | "TSConstructorType" | "TSDeclareFunction" | "TSEmptyBodyFunctionExpression" | "TSFunctionType" | "TSMethodSignature">>;
  export const isTSFunctionType: NodeGuard<TSESTree.TSFunctionType>;
  export const isTSConstructorType: NodeGuard<TSESTree.TSConstructorType>;
  export const isClass: NodeGuard<NodeOf<"ClassDeclaration" | "ClassExpression">>;
  export const isClassOrTypeElement: NodeGuard<NodeOf<"FunctionExpression" | "MethodDefinition" | "PropertyDefinition" | "TSAbstractMethodDefinition" | "TSAbstractPropertyDefinition" | "TSCallSignatureDeclaration" | "TSConstructSignatureDeclaration" | "TSEmptyBodyFunctionExpression" | "TSIndexSignature" | "TSMethodSignature" | "TSPropertySignature">>;
  export const isClassMember: NodeGuard<NodeOf<"AccessorProperty" | "MethodDefinition" | "PropertyDefinition" | "StaticBlock" | "TSAbstractAccessorProperty" | "TSAbstractMethodDefinition" | "TSAbstractPropertyDefinition" | "TSIndexSignature">>;
  export const isClassField: NodeGuard<NodeOf<"AccessorProperty" | "PropertyDefinition" | "TSAbstractAccessorProperty" | "TSAbstractPropertyDefinition">>;
  export const isClassMethod: NodeGuard<NodeOf<"MethodDefinition" | "TSAbstractMethodDefinition">>;
  export const isConstructor: NodeGuard<TSESTree.MethodDefinitionConstructor & {
  readonly kind: "constructor";
  }>;
  export const isIdentifier: NodeGuard<TSESTree.Identifier>;
  export const isAwaitExpression: NodeGuard<TSESTree.AwaitExpression>;
  export const isVariableDeclarator: NodeGuard<TSESTree.UsingInForOfDeclarator | TSESTree.UsingInNormalContextDeclarator | TSESTree.VariableDeclaratorDefiniteAssignment | TSESTree.VariableDeclaratorMaybeInit | TSESTree.VariableDeclaratorNoInit>;
  export const isLogicalOrOperator: NodeGuard<TSESTree.LogicalExpression & {
  readonly operator: "||";
  }>;
  export const isOptionalCallExpression: NodeGuard<TSESTree.CallExpression & {
  readonly optional: true;
  }>;
  export const isTypeAssertion: NodeGuard<NodeOf<"TSAsExpression" | "TSTypeAssertion">>;
  export const isLoop: NodeGuard<NodeOf<"DoWhileStatement" | "ForInStatement" | "ForOfStatement" | "ForStatement" | "WhileStatement">>;
  export function isSetter(node: TSESTree.Node | null | undefined): node is (TSESTree.MethodDefinition | TSESTree.Property) & {
  kind: 'set';
  };
  export {};
}
declare module 'released/ast/ancestors' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import { type Span } from 'released/text/range';
  import { type FunctionNode } from 'released/ast/node-predicates';
  type ThisOwner = TSESTree.AccessorProperty | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.Program | TSESTree.PropertyDefinition | TSESTree.StaticBlock;
  export function findAncestor<Found extends TSESTree.Node>(node: TSESTree.Node, test: (ancestor: TSESTree.Node) => ancestor is Found): Found | undefined;
  export function findAncestor(node: TSESTree.Node, test: (ancestor: TSESTree.Node) => boolean): TSESTree.Node | undefined;
  export function climber(climbs: (node: TSESTree.Node) => boolean): (node: TSESTree.Node) => TSESTree.Node;
  export function ancestorFinder<Found extends TSESTree.Node>(test: (ancestor: TSESTree.Node) => ancestor is Found): (node: TSESTree.Node) => Found | undefined;
  export function ancestorFinder(test: (ancestor: TSESTree.Node) => boolean): (node: TSESTree.Node) => TSESTree.Node | undefined;
  export const enclosingFunction: (node: TSESTree.Node) => FunctionNode | undefined;
  export function isInLoop(node: TSESTree.Node): boolean;
  export function ownerOfThis(node: TSESTree.Node): ThisOwner;
  export function contains(outer: Span, inner: Span): boolean;
  export function isInAmbientContext(node: TSESTree.Node, source: Source): boolean;
  export {};
}
declare module 'released/ast/equality' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import type { Span } from 'released/text/range';
  export function isSameReference(first: TSESTree.Node, second: TSESTree.Node): boolean;
  export function haveSameTokens(first: Span, second: Span, source: Source): boolean;
  export {};
}
declare module 'released/ast/functions' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import type { Range } from 'released/text/range';
  import { type FunctionNode } from 'released/ast/node-predicates';
  export type ReleasedFunctionOrSignature = FunctionNode | TSESTree.TSDeclareFunction | TSESTree.TSEmptyBodyFunctionExpression;
  export type FunctionOrSignature = import('tslint-ng/ast').FunctionOrSignature;
  interface FunctionHeadOptions {
  includeDecorators?: boolean;
  }
  export function functionHeadRange(node: FunctionOrSignature, source: Source, options?: FunctionHeadOptions): Range;
  export function getFunctionHeadLocation(node: FunctionOrSignature, source: Source): TSESTree.SourceLocation;
  export function getFunctionNameWithKind(node: FunctionOrSignature, source?: Source): string;
  export function thisParameterOf(signature: {
  params: TSESTree.Parameter[];
  }): TSESTree.Identifier | undefined;
  export function methodOf(fn: FunctionNode): TSESTree.MethodDefinition | TSESTree.Property | undefined;
  export {};
}
declare module 'released/ast/literals' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Scopes } from 'released/source/scopes';
  type MaybeNode = TSESTree.Node | null | undefined;
  type StaticTemplate = TSESTree.TemplateLiteral & {
  expressions: [
  ];
  };
  export function isNullLiteral(node: MaybeNode): node is TSESTree.NullLiteral;
  export function isUndefinedIdentifier(node: MaybeNode, scopes?: Scopes): node is TSESTree.Identifier & {
  name: 'undefined';
  };
  export function isUndefined(node: MaybeNode, scopes?: Scopes): boolean;
  export function isNullOrUndefined(node: MaybeNode, scopes?: Scopes): boolean;
  export function isStringLiteral(node: MaybeNode): node is TSESTree.StringLiteral;
  export function isNumberLiteral(node: MaybeNode): node is TSESTree.NumberLiteral;
  export function isBooleanLiteral(node: MaybeNode): node is TSESTree.BooleanLiteral;
  export function isBigIntLiteral(node: MaybeNode): node is TSESTree.BigIntLiteral;
  export function isRegexLiteral(node: MaybeNode): node is TSESTree.RegExpLiteral;
  export function isStaticTemplate(node: MaybeNode): node is StaticTemplate;
  export function stringValueOf(node: MaybeNode): string | undefined;
  export function isLiteralOf(node: MaybeNode, value: string | number): boolean;
  export {};
}
declare module 'released/ast/scope-lookup' {
  import type { Scope } from '@typescript-eslint/scope-manager';
  import type { Scopes } from 'released/source/scopes';
  export type ScopesOrScope = Scopes | Scope;
  export {};
}
declare module 'released/ast/members' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { ScopesOrScope } from 'released/ast/scope-lookup';
  type NameFilter = string | readonly string[] | ReadonlySet<string> | RegExp;
  export function getPropertyName(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null;
  export function getMemberKey(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null;
  export function isMemberAccess(node: TSESTree.Node, objectName: NameFilter | null, propertyName: NameFilter | null): boolean;
  export function specifierNameOf(name: TSESTree.Identifier | TSESTree.StringLiteral): string;
  export {};
}
declare module 'released/ast/modifiers' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  const MODIFIERS: readonly [
  'abstract',
  'accessor',
  'async',
  'const',
  'declare',
  'default',
  'export',
  'in',
  'out',
  'override',
  'private',
  'protected',
  'public',
  'readonly',
  'static'
  ];
  export type ReleasedModifier = (typeof MODIFIERS)[number];
  export type Modifier = import('tslint-ng/ast').Modifier;
  export function hasModifier(node: TSESTree.Node, modifier: Modifier): boolean;
  export function getModifiers(node: TSESTree.Node, source: Source): TSESTree.Token[];
  export function getLastModifier(node: TSESTree.Node, source: Source): TSESTree.Token | undefined;
  export function getDecorators(node: TSESTree.Node): readonly TSESTree.Decorator[];
  export function isOptional(node: TSESTree.Node): boolean;
  export function isComputedProperty(node: TSESTree.Node): boolean;
  export {};
}
declare module 'released/ast/operators' {
  import type { TSESTree } from '@typescript-eslint/types';
  type Spelling = string | TSESTree.Token;
  type Spelled<Text extends string> = Text | (TSESTree.Token & {
  value: Text;
  });
  export function isLogicalOperator(operator: Spelling): operator is Spelled<TSESTree.LogicalExpression['operator']>;
  export function isBinaryOperator(operator: Spelling): operator is Spelled<TSESTree.BinaryExpression['operator']>;
  export function isAssignmentOperator(operator: Spelling): operator is Spelled<TSESTree.AssignmentExpression['operator']>;
  export function isLogicalAssignmentOperator(text: string): text is '&&=' | '||=' | '??=';
  export function isEqualityOperator(text: string): text is '==' | '!=' | '===' | '!==';
  export function isOrderingOperator(text: string): text is '<' | '<=' | '>' | '>=';
  export function isComparisonOperator(text: string): boolean;
  export function isUnary<Operator extends TSESTree.UnaryExpression['operator']>(node: TSESTree.Node | null | undefined, operator: Operator): node is TSESTree.UnaryExpression & {
  operator: Operator;
  };
  export {};
}
declare module 'released/ast/precedence' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  export const Precedence: {
  readonly Sequence: 0;
  readonly Assignment: 1;
  readonly Conditional: 2;
  readonly Coalesce: 3;
  readonly LogicalOr: 4;
  readonly LogicalAnd: 5;
  readonly BitwiseOr: 6;
  readonly BitwiseXor: 7;
  readonly BitwiseAnd: 8;
  readonly Equality: 9;
  readonly As: 10;
  readonly Relational: 11;
  readonly Shift: 12;
  readonly Additive: 13;
  readonly Multiplicative: 14;
  readonly Exponent: 15;
  readonly Unary: 16;
  readonly Update: 17;
  readonly BareNew: 18;
  readonly OptionalChain: 19;
  readonly Call: 20;
  readonly Member: 21;
  readonly Primary: 22;
  };
  export type ReleasedPrecedence = (typeof Precedence)[keyof typeof Precedence];
  export type Precedence = import('tslint-ng/ast').Precedence;
  export const TypePrecedence: {
  readonly Conditional: 0;
  readonly Union: 1;
  readonly Intersection: 2;
  readonly Operator: 3;
  readonly Postfix: 4;
  readonly Primary: 5;
  };
  export type ReleasedTypePrecedence = (typeof TypePrecedence)[keyof typeof TypePrecedence];
  export type TypePrecedence = import('tslint-ng/ast').TypePrecedence;
  export type InfixOperator = TSESTree.BinaryExpression['operator'] | TSESTree.LogicalExpression['operator'];
  export function precedenceOfOperator(operator: InfixOperator): Precedence;
  export function precedenceOf(node: TSESTree.Node, source: Source): Precedence;
  export function hasArgumentList(node: TSESTree.NewExpression, source: Source): boolean;
  export {};
}
declare module 'released/ast/parentheses' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import { Precedence } from 'released/ast/precedence';
  export interface ReleasedExpressionText {
  text: string;
  precedence: Precedence;
  }
  export type ExpressionText = import('tslint-ng/ast').ExpressionText;
  export function isParenthesized(node: TSESTree.Node, source: Source): boolean;
  export function isParenthesized(times: number, node: TSESTree.Node, source: Source): boolean;
  export function needsParentheses(place: TSESTree.Node, replacement: TSESTree.Node | ExpressionText, source: Source): boolean;
  export function expressionTextOf(expression: TSESTree.Node | ExpressionText, source: Source): ExpressionText;
  export {};
}
declare module 'released/ast/pattern-matcher' {
  export class ReleasedPatternMatcher {
  constructor(pattern: RegExp, { escaped }?: {
  escaped?: boolean;
  });
  execAll: { (text: string): IterableIterator<RegExpExecArray>; };
  test: { (text: string): boolean; };
  [Symbol.replace]: { (text: string, replacement: string | ((match: string, ...rest: never[]) => string)): string; };
  }
  export type PatternMatcher = import('tslint-ng/ast').PatternMatcher;
  export {};
}
declare module 'released/ast/positions' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import { type Span } from 'released/text/range';
  export function getLineAndCharacterFor(offset: number, source: Source): TSESTree.Position;
  export function getOffsetFor(position: TSESTree.Position, source: Source): number;
  export function getLocFor(span: Span, source: Source): TSESTree.SourceLocation;
  export function getRangeFor({ start, end }: TSESTree.SourceLocation, source: Source): TSESTree.Range;
  export {};
}
declare module 'released/ast/reference-tracker' {
  import type { TSESTree } from '@typescript-eslint/types';
  import { type ScopesOrScope } from 'released/ast/scope-lookup';
  const READ: typeof import('tslint-ng/ast').ReferenceTracker.READ;
  const CALL: typeof import('tslint-ng/ast').ReferenceTracker.CALL;
  const CONSTRUCT: typeof import('tslint-ng/ast').ReferenceTracker.CONSTRUCT;
  const ESM: typeof import('tslint-ng/ast').ReferenceTracker.ESM;
  export interface ReleasedTraceMap<Info = unknown> {
  [READ]?: Info;
  [CALL]?: Info;
  [CONSTRUCT]?: Info;
  [ESM]?: true;
  [name: string]: TraceMap<Info>;
  }
  export type TraceMap<Info = unknown> = import('tslint-ng/ast').TraceMap<Info>;
  export interface ReleasedTrackedReference<Info = unknown> {
  node: TSESTree.Node;
  path: string[];
  type: typeof READ | typeof CALL | typeof CONSTRUCT;
  info: Info;
  }
  export type TrackedReference<Info = unknown> = import('tslint-ng/ast').TrackedReference<Info>;
  interface ReferenceTrackerOptions {
  mode?: 'strict' | 'legacy';
  globalObjectNames?: readonly string[];
  }
  type Found<Info> = Generator<TrackedReference<Info>, void, undefined>;
  export class ReleasedReferenceTracker {
  static readonly READ: typeof READ;
  static readonly CALL: typeof CALL;
  static readonly CONSTRUCT: typeof CONSTRUCT;
  static readonly ESM: typeof ESM;
  constructor(scopes: ScopesOrScope, options?: ReferenceTrackerOptions);
  iterateGlobalReferences: { <Info>(map: TraceMap<Info>): Found<Info>; };
  iterateCjsReferences: { <Info>(map: TraceMap<Info>): Found<Info>; };
  iterateEsmReferences: { <Info>(map: TraceMap<Info>): Found<Info>; };
  iteratePropertyReferences: { <Info>(node: TSESTree.Node, map: TraceMap<Info>): Found<Info>; };
  }
  export type ReferenceTracker = import('tslint-ng/ast').ReferenceTracker;
  export {};
}
declare module 'released/ast/replacement' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Edit } from 'released/rule/editor';
  import type { Source } from 'released/source/source';
  import { type Span } from 'released/text/range';
  import { type ExpressionText } from 'released/ast/parentheses';
  import { Precedence } from 'released/ast/precedence';
  import type { InfixOperator, TypePrecedence } from 'released/ast/precedence';
  export interface ReleasedTypeText {
  text: string;
  precedence: TypePrecedence;
  }
  export type TypeText = import('tslint-ng/ast').TypeText;
  export function replaceExpression(node: TSESTree.Node, replacement: TSESTree.Node | ExpressionText, source: Source): Edit;
  export function replaceType(node: TSESTree.Node, replacement: TSESTree.Node | TypeText, source: Source): Edit;
  export function replaceApart(span: Span, text: string, source: Source): Edit;
  export function operandText(operand: TSESTree.Node | ExpressionText, required: Precedence, source: Source): string;
  export function typeOperandText(operand: TSESTree.Node | TypeText, required: TypePrecedence, source: Source): string;
  export function infixText(left: TSESTree.Node | ExpressionText, operator: InfixOperator, right: TSESTree.Node | ExpressionText, source: Source): ExpressionText;
  export {};
}
declare module 'released/ast/required-precedence' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  import { Precedence, type InfixOperator } from 'released/ast/precedence';
  export function requiredPrecedence(node: TSESTree.Node, source: Source): Precedence;
  export function operandNeedsParentheses(precedence: Precedence, operator: InfixOperator, side: 'left' | 'right'): boolean;
  export {};
}
declare module 'released/ast/side-effects' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { Source } from 'released/source/source';
  interface SideEffectOptions {
  considerGetters?: boolean;
  considerImplicitTypeConversion?: boolean;
  }
  export function hasSideEffect(node: TSESTree.Node, _source?: Source, options?: SideEffectOptions): boolean;
  interface EvaluationOptions {
  assumePureGetters?: boolean;
  }
  export function canRepeatEvaluation(node: TSESTree.Node, options?: EvaluationOptions): boolean;
  export function canDropEvaluation(node: TSESTree.Node, options?: EvaluationOptions): boolean;
  export {};
}
declare module 'released/ast/snippet' {
  import type { TSESTree } from '@typescript-eslint/types';
  import { type SourceType } from 'released/languages/languages';
  import type { Scopes } from 'released/source/scopes';
  import type { Source } from 'released/source/source';
  interface SnippetOptions {
  filename?: string;
  sourceType?: SourceType;
  }
  export interface ReleasedSnippet {
  ast: TSESTree.Program;
  source: Source;
  scopes: Scopes;
  }
  export type Snippet = import('tslint-ng/ast').Snippet;
  export class ReleasedSnippetSyntaxError extends SyntaxError {
  readonly name = "SnippetSyntaxError";
  readonly fileName: string;
  readonly index: number;
  readonly lineNumber: number;
  readonly column: number;
  constructor(reason: string, fileName: string, text: string, index: number);
  }
  export type SnippetSyntaxError = import('tslint-ng/ast').SnippetSyntaxError;
  export function parseSnippet(code: string, options?: SnippetOptions): Snippet;
  export {};
}
declare module 'released/ast/statements' {
  import type { TSESTree } from '@typescript-eslint/types';
  import { type FunctionNode } from 'released/ast/node-predicates';
  export type ReleasedStatementListParent = TSESTree.BlockStatement | TSESTree.Program | TSESTree.StaticBlock | TSESTree.SwitchCase | TSESTree.TSModuleBlock;
  export type StatementListParent = import('tslint-ng/ast').StatementListParent;
  export function isStatementListParent(node: TSESTree.Node | null | undefined): node is StatementListParent;
  export function statementsOf(node: TSESTree.Node): readonly TSESTree.ProgramStatement[] | undefined;
  export function isDirective(node: TSESTree.Node): node is TSESTree.ExpressionStatement & {
  directive: string;
  };
  export function returnStatementsOf(fn: FunctionNode): TSESTree.ReturnStatement[];
  export function isElseIf(node: TSESTree.Node): boolean;
  export {};
}
declare module 'released/ast/static-value' {
  import type { TSESTree } from '@typescript-eslint/types';
  import type { ScopesOrScope } from 'released/ast/scope-lookup';
  export function getStaticValue(node: TSESTree.Node, scopes?: ScopesOrScope | null): {
  value: unknown;
  } | null;
  export function getStringIfConstant(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null;
  export {};
}
declare module 'released/ast/token-predicates' {
  import type { TSESTree } from '@typescript-eslint/types';
  type MaybeToken = TSESTree.Token | null | undefined;
  type TokenType = `${TSESTree.Token['type']}`;
  type TokenOf<Type extends TokenType, Token = TSESTree.Token> = Token extends TSESTree.Token ? `${Token['type']}` extends `${Type}` ? Token : never : never;
  export type ReleasedTokenGuard<Token extends TSESTree.Token> = (token: MaybeToken) => token is Token;
  export type TokenGuard<Token extends TSESTree.Token> = import('tslint-ng/ast').TokenGuard<Token>;
  type TokenTest = (token: MaybeToken) => boolean;
  export const LINEBREAK_MATCHER: RegExp;
  export function isTokenOfTypeWithConditions<Type extends TokenType, const Conditions extends Partial<TokenOf<Type>>>(type: Type, conditions: Conditions): TokenGuard<TSESTree.Token & TokenOf<Type> & Conditions>;
  export function isNotTokenOfTypeWithConditions<Type extends TokenType>(type: Type, conditions: Partial<TokenOf<Type>>): TokenTest;
  export function isTokenOnSameLine(left: TSESTree.NodeOrTokenData, right: TSESTree.NodeOrTokenData): boolean;
  export function isCommentToken(token: MaybeToken): token is TSESTree.Comment;
  export const isNotCommentToken: TokenTest;
  export function isJSXToken(token: MaybeToken): token is TSESTree.JSXIdentifierToken | TSESTree.JSXTextToken;
  export const isArrowToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "=>";
  }>;
  export const isNotArrowToken: TokenTest;
  export const isColonToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: ":";
  }>;
  export const isNotColonToken: TokenTest;
  export const isCommaToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: ",";
  }>;
  export const isNotCommaToken: TokenTest;
  export const isSemicolonToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: ";";
  }>;
  export const isNotSemicolonToken: TokenTest;
  export const isOpeningBraceToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "{";
  }>;
  export const isNotOpeningBraceToken: TokenTest;
  export const isClosingBraceToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "}";
  }>;
  export const isNotClosingBraceToken: TokenTest;
  export const isOpeningBracketToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "[";
  }>;
  export const isNotOpeningBracketToken: TokenTest;
  export const isClosingBracketToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "]";
  }>;
  export const isNotClosingBracketToken: TokenTest;
  export const isOpeningParenToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: "(";
  }>;
  export const isNotOpeningParenToken: TokenTest;
  export const isClosingParenToken: TokenGuard<TSESTree.PunctuatorToken & {
  value: ")";
  }>;
  export const isNotClosingParenToken: TokenTest;
  export const isOptionalChainPunctuator: TokenGuard<TSESTree.PunctuatorToken & {
  value: "?.";
  }>;
  export const isNotOptionalChainPunctuator: TokenTest;
  export const isNonNullAssertionPunctuator: TokenGuard<TSESTree.PunctuatorToken & {
  value: "!";
  }>;
  export const isNotNonNullAssertionPunctuator: TokenTest;
  export const isAwaitKeyword: TokenGuard<TSESTree.IdentifierToken & {
  readonly value: "await";
  }>;
  export const isTypeKeyword: TokenGuard<TSESTree.IdentifierToken & {
  readonly value: "type";
  }>;
  export const isImportKeyword: TokenGuard<TSESTree.KeywordToken & {
  readonly value: "import";
  }>;
  export {};
}
declare module 'released/ast/traversal' {
  import type { TSESTree } from '@typescript-eslint/types';
  type Visit<Node> = (node: Node, parent: TSESTree.Node | undefined) => void;
  type TraverseOptions = {
  enter: Visit<TSESTree.Node>;
  } | {
  visitors: {
  [Node in TSESTree.Node as `${Node['type']}`]?: Visit<Node>;
  };
  };
  export function walk(root: TSESTree.Node, enters?: (node: TSESTree.Node) => boolean): Generator<TSESTree.Node, void, undefined>;
  export function leavesOf<Node extends TSESTree.Node>(root: Node, partsOf: (node: Node) => readonly Node[] | undefined): Node[];
  export function simpleTraverse(root: TSESTree.Node, options: TraverseOptions, setParentPointers?: boolean): void;
  export {};
}
declare module 'released/ast/typescript-version' {
  type VersionTest = ((version: string) => boolean) & Readonly<Record<`${number}.${number}`, boolean>>;
  export const typescriptVersionIsAtLeast: VersionTest;
  export {};
}
declare module 'released/ast/variables' {
  import type { Scope, Variable } from '@typescript-eslint/scope-manager';
  import type { TSESTree } from '@typescript-eslint/types';
  export function getInnermostScope(initialScope: Scope, node: TSESTree.Node): Scope;
  export function findVariable(initialScope: Scope, nameOrNode: string | TSESTree.Identifier): Variable | null;
  export {};
}
declare module 'released/ast/wrappers' {
  import type { TSESTree } from '@typescript-eslint/types';
  type TypeWrapper = TSESTree.TSAsExpression | TSESTree.TSNonNullExpression | TSESTree.TSSatisfiesExpression | TSESTree.TSTypeAssertion;
  export function isTypeWrapper(node: TSESTree.Node | null | undefined): node is TypeWrapper;
  export function skipChain<Node extends TSESTree.Node>(node: Node): Exclude<Node, TSESTree.ChainExpression> | TSESTree.ChainElement;
  export function skipTypeWrappers<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression;
  export function skipWrappers<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression;
  export function outermostWrapper(node: TSESTree.Node): TSESTree.Node;
  export function isCallee(node: TSESTree.Node): boolean;
  export function isAssignmentTarget(node: TSESTree.Node): boolean;
  export function isDeleted(node: TSESTree.Node): boolean;
  export function isMutated(node: TSESTree.Node): boolean;
  export {};
}
declare module 'released/ast/index' {
  export { needsPrecedingSemicolon } from 'released/ast/adjacency';
  export * from 'released/ast/alternatives';
  export * from 'released/ast/ancestors';
  export * from 'released/ast/equality';
  export * from 'released/ast/functions';
  export * from 'released/ast/literals';
  export * from 'released/ast/members';
  export * from 'released/ast/modifiers';
  export * from 'released/ast/node-predicates';
  export * from 'released/ast/operators';
  export { expressionTextOf, isParenthesized, needsParentheses, type ExpressionText } from 'released/ast/parentheses';
  export * from 'released/ast/pattern-matcher';
  export * from 'released/ast/positions';
  export { hasArgumentList, Precedence, precedenceOf, precedenceOfOperator, TypePrecedence } from 'released/ast/precedence';
  export * from 'released/ast/reference-tracker';
  export * from 'released/ast/replacement';
  export { operandNeedsParentheses, requiredPrecedence } from 'released/ast/required-precedence';
  export * from 'released/ast/side-effects';
  export * from 'released/ast/snippet';
  export * from 'released/ast/statements';
  export * from 'released/ast/static-value';
  export * from 'released/ast/token-predicates';
  export { leavesOf, simpleTraverse, walk } from 'released/ast/traversal';
  export { typescriptVersionIsAtLeast } from 'released/ast/typescript-version';
  export * from 'released/ast/variables';
  export * from 'released/ast/wrappers';
  export {};
}
declare module 'released/testing/cases' {
  import type { SourceType } from 'released/languages/languages';
  import type { Message } from 'released/rule/definition';
  import type { GlobalAccess } from 'released/source/globals';
  export interface TestSettings {
  options?: readonly unknown[];
  filename?: string;
  sourceType?: SourceType;
  globals?: Readonly<Record<string, GlobalAccess>>;
  compilerOptions?: Readonly<Record<string, unknown>>;
  files?: Readonly<Record<string, string>>;
  }
  export type DependencyConstraints = Readonly<Record<string, string | {
  range: string;
  options?: {
  includePrerelease?: boolean;
  loose?: boolean;
  };
  }>>;
  interface LanguageOptions {
  sourceType?: SourceType;
  globals?: Readonly<Record<string, GlobalAccess>>;
  parserOptions?: {
  sourceType?: SourceType;
  ecmaFeatures?: {
  jsx?: boolean;
  };
  [other: string]: unknown;
  };
  parser?: unknown;
  ecmaVersion?: unknown;
  }
  export interface ReleasedTesterConfig extends TestSettings {
  languageOptions?: LanguageOptions;
  dependencyConstraints?: DependencyConstraints;
  }
  export type TesterConfig = import('tslint-ng/testing').TesterConfig;
  export interface ReleasedValidCase extends TesterConfig {
  code: string;
  name?: string;
  only?: boolean;
  skip?: boolean;
  }
  export type ValidCase = import('tslint-ng/testing').ValidCase;
  export interface ReleasedInvalidCase<MessageId extends string = string> extends ValidCase {
  errors?: number | readonly (ExpectedError<MessageId> | string | RegExp)[];
  messageId?: MessageId | readonly MessageId[];
  message?: string | RegExp | readonly (string | RegExp)[];
  output?: string | readonly string[] | null;
  suggestions?: ExpectedSuggestions<MessageId>;
  }
  export type InvalidCase<MessageId extends string = string> = import('tslint-ng/testing').InvalidCase<MessageId>;
  export interface ReleasedExpectedError<MessageId extends string = string> extends Partial<Message<MessageId>> {
  message?: string | RegExp;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  suggestions?: ExpectedSuggestions<MessageId>;
  }
  export type ExpectedError<MessageId extends string = string> = import('tslint-ng/testing').ExpectedError<MessageId>;
  export type ExpectedSuggestions<MessageId extends string = string> = readonly (string | ExpectedSuggestion<MessageId>)[] | null;
  export interface ReleasedExpectedSuggestion<MessageId extends string = string> extends Partial<Message<MessageId>> {
  desc?: string;
  output: string;
  }
  export type ExpectedSuggestion<MessageId extends string = string> = import('tslint-ng/testing').ExpectedSuggestion<MessageId>;
  export interface ReleasedTestCases<MessageId extends string = string> {
  valid?: readonly (string | ValidCase)[];
  invalid?: readonly (string | InvalidCase<MessageId>)[];
  }
  export type TestCases<MessageId extends string = string> = import('tslint-ng/testing').TestCases<MessageId>;
  export {};
}
declare module 'released/testing/framework' {
  type Describe = (title: string, body: () => void) => unknown;
  type It = (title: string, body: () => Promise<void>) => unknown;
  export interface Framework {
  describe: Describe & {
  only?: Describe;
  };
  it: It & {
  only?: It;
  skip?: It;
  };
  itOnly?: It;
  itSkip?: It;
  afterAll?: (hook: () => void) => unknown;
  }
  export {};
}
declare module 'released/testing/rule-tester' {
  import type { Rule } from 'released/rule/definition';
  import type { TestCases, TesterConfig } from 'released/testing/cases';
  import { type Framework } from 'released/testing/framework';
  export class ReleasedRuleTester {
  static describe: Framework['describe'] | undefined;
  static it: Framework['it'] | undefined;
  static itOnly: Framework['itOnly'];
  static itSkip: Framework['itSkip'];
  static afterAll: Framework['afterAll'];
  constructor(config?: TesterConfig);
  run: { <MessageId extends string>(rule: Rule<MessageId>, cases: TestCases<NoInfer<MessageId>>): void; <MessageId extends string>(name: string, rule: Rule<MessageId>, cases: TestCases<NoInfer<MessageId>>): void; };
  }
  export type RuleTester = import('tslint-ng/testing').RuleTester;
  export {};
}
declare module 'released/testing/index' {
  export { RuleTester } from 'released/testing/rule-tester';
  export type { ExpectedError, ExpectedSuggestion, InvalidCase, TestCases, TesterConfig, ValidCase } from 'released/testing/cases';
  export {};
}
(value: typeof import('tslint-ng').defineConfig): typeof import('released/api/config').defineConfig => value;
(value: import('released/api/config').ReleasedConfig): import('tslint-ng').Config => value;
(value: import('released/api/config').ReleasedSeverity): import('tslint-ng').Severity => value;
(value: typeof import('tslint-ng').lint): typeof import('released/api/lint').lint => value;
(value: import('released/api/options').ReleasedLintOptions): import('tslint-ng').LintOptions => value;
(value: import('tslint-ng').LintMessage): import('released/results/message').ReleasedLintMessage => value;
(value: import('tslint-ng').FileReport): import('released/results/file-report').ReleasedFileReport => value;
(value: typeof import('tslint-ng').defineRule): typeof import('released/rule/definition').defineRule => value;
(value: typeof import('tslint-ng').fixOrSuggest): typeof import('released/rule/definition').fixOrSuggest => value;
(value: import('tslint-ng').Context): import('released/rule/definition').ReleasedContext => value;
(value: import('tslint-ng').Context<'id', [string], true>): import('released/rule/definition').ReleasedContext<'id', [string], true> => value;
(value: import('released/rule/definition').ReleasedListener<import('tslint-ng').TSESTree.Identifier>): import('tslint-ng').Listener<import('tslint-ng').TSESTree.Identifier> => value;
(value: import('tslint-ng').Listener<import('tslint-ng').TSESTree.Identifier>): import('released/rule/definition').ReleasedListener<import('tslint-ng').TSESTree.Identifier> => value;
(value: import('tslint-ng').NodeOf<'Identifier'>): import('released/rule/definition').ReleasedNodeOf<'Identifier'> => value;
(value: import('released/rule/definition').ReleasedPlugin): import('tslint-ng').Plugin => value;
(value: import('released/rule/definition').ReleasedReport): import('tslint-ng').Report => value;
(value: import('released/rule/definition').ReleasedReport<'id'>): import('tslint-ng').Report<'id'> => value;
(value: import('released/rule/definition').ReleasedRule): import('tslint-ng').Rule => value;
(value: import('released/rule/definition').ReleasedRule<'id', [import('tslint-ng').Option<string, true>], import('tslint-ng').Option<string, true>, true>): import('tslint-ng').Rule<'id', [import('tslint-ng').Option<string, true>], import('tslint-ng').Option<string, true>, true> => value;
(value: import('released/rule/definition').ReleasedSuggestion): import('tslint-ng').Suggestion => value;
(value: import('released/rule/definition').ReleasedSuggestion<'id'>): import('tslint-ng').Suggestion<'id'> => value;
(value: import('released/rule/definition').ReleasedVisitors): import('tslint-ng').Visitors => value;
(value: typeof import('tslint-ng').option): typeof import('released/schema/option').option => value;
(value: import('tslint-ng').Option<string, true>): import('released/schema/option').ReleasedOption<string, true> => value;
(value: import('tslint-ng').ValueOf<import('tslint-ng').Option<string, true>>): import('released/schema/option').ReleasedValueOf<import('tslint-ng').Option<string, true>> => value;
(value: import('released/rule/editor').ReleasedEdit): import('tslint-ng').Edit => value;
(value: import('tslint-ng').Edit): import('released/rule/editor').ReleasedEdit => value;
(value: import('tslint-ng').Editor): import('released/rule/editor').ReleasedEditor => value;
(value: import('released/rule/editor').ReleasedFix): import('tslint-ng').Fix => value;
(value: import('tslint-ng').Fix): import('released/rule/editor').ReleasedFix => value;
(value: import('released/text/range').ReleasedRange): import('tslint-ng').Range => value;
(value: import('tslint-ng').Range): import('released/text/range').ReleasedRange => value;
(value: import('released/text/range').ReleasedSpan): import('tslint-ng').Span => value;
(value: import('tslint-ng').Source): import('released/source/source').ReleasedSource => value;
(value: import('tslint-ng').KnownGlobal): import('released/source/globals').ReleasedKnownGlobal => value;
(value: import('tslint-ng').Scopes): import('released/source/scopes').ReleasedScopes => value;
(value: import('tslint-ng').Flow): import('released/flow/flow').ReleasedFlow => value;
(value: import('tslint-ng').CompilerOptions): import('released/languages/compiler-options').ReleasedCompilerOptions => value;
(value: typeof import('tslint-ng').ElementFlags): typeof import('released/types/flags').ElementFlags => value;
(value: typeof import('tslint-ng').ObjectFlags): typeof import('released/types/flags').ObjectFlags => value;
(value: typeof import('tslint-ng').SymbolFlags): typeof import('released/types/flags').SymbolFlags => value;
(value: typeof import('tslint-ng').TypeFlags): typeof import('released/types/flags').TypeFlags => value;
(value: typeof import('tslint-ng').perType): typeof import('released/types/memory').perType => value;
(value: typeof import('tslint-ng').specifierOption): typeof import('released/types/specifiers').specifierOption => value;
(value: import('released/types/specifiers').ReleasedSpecifier): import('tslint-ng').Specifier => value;
(value: import('tslint-ng').Specifier): import('released/types/specifiers').ReleasedSpecifier => value;
(value: import('tslint-ng').Syntax): import('released/types/syntax').ReleasedSyntax => value;
(value: import('released/types/native/kinds').ReleasedSyntaxKind): import('tslint-ng').SyntaxKind => value;
(value: import('tslint-ng').Types): import('released/types/types').ReleasedTypes => value;
(value: import('tslint-ng').Type): import('released/types/model').ReleasedType => value;
(value: import('tslint-ng').TypeSymbol): import('released/types/model').ReleasedTypeSymbol => value;
(value: import('tslint-ng').Signature): import('released/types/model').ReleasedSignature => value;
(value: import('tslint-ng').Declaration): import('released/types/model').ReleasedDeclaration => value;
(value: import('tslint-ng').IndexInfo): import('released/types/model').ReleasedIndexInfo => value;
(value: import('tslint-ng').TypePredicate): import('released/types/model').ReleasedTypePredicate => value;
(value: import('tslint-ng').TupleShape): import('released/types/model').ReleasedTupleShape => value;
(value: import('tslint-ng').Origin): import('released/types/model').ReleasedOrigin => value;
(value: import('tslint-ng').DocTag): import('released/types/model').ReleasedDocTag => value;
(value: typeof import('tslint-ng/ast').needsPrecedingSemicolon): typeof import('released/ast/adjacency').needsPrecedingSemicolon => value;
(value: typeof import('tslint-ng/ast').expressionTextOf): typeof import('released/ast/parentheses').expressionTextOf => value;
(value: typeof import('tslint-ng/ast').isParenthesized): typeof import('released/ast/parentheses').isParenthesized => value;
(value: typeof import('tslint-ng/ast').needsParentheses): typeof import('released/ast/parentheses').needsParentheses => value;
(value: import('tslint-ng/ast').ExpressionText): import('released/ast/parentheses').ReleasedExpressionText => value;
(value: typeof import('tslint-ng/ast').hasArgumentList): typeof import('released/ast/precedence').hasArgumentList => value;
(value: typeof import('tslint-ng/ast').Precedence): typeof import('released/ast/precedence').Precedence => value;
(value: import('released/ast/precedence').ReleasedPrecedence): import('tslint-ng/ast').Precedence => value;
(value: typeof import('tslint-ng/ast').precedenceOf): typeof import('released/ast/precedence').precedenceOf => value;
(value: typeof import('tslint-ng/ast').precedenceOfOperator): typeof import('released/ast/precedence').precedenceOfOperator => value;
(value: typeof import('tslint-ng/ast').TypePrecedence): typeof import('released/ast/precedence').TypePrecedence => value;
(value: import('released/ast/precedence').ReleasedTypePrecedence): import('tslint-ng/ast').TypePrecedence => value;
(value: typeof import('tslint-ng/ast').operandNeedsParentheses): typeof import('released/ast/required-precedence').operandNeedsParentheses => value;
(value: typeof import('tslint-ng/ast').requiredPrecedence): typeof import('released/ast/required-precedence').requiredPrecedence => value;
(value: typeof import('tslint-ng/ast').leavesOf): typeof import('released/ast/traversal').leavesOf => value;
(value: typeof import('tslint-ng/ast').simpleTraverse): typeof import('released/ast/traversal').simpleTraverse => value;
(value: typeof import('tslint-ng/ast').walk): typeof import('released/ast/traversal').walk => value;
(value: typeof import('tslint-ng/ast').typescriptVersionIsAtLeast): typeof import('released/ast/typescript-version').typescriptVersionIsAtLeast => value;
(value: typeof import('tslint-ng/ast').alternativesOf): typeof import('released/ast/alternatives').alternativesOf => value;
(value: typeof import('tslint-ng/ast').passesValueOn): typeof import('released/ast/alternatives').passesValueOn => value;
(value: typeof import('tslint-ng/ast').findAncestor): typeof import('released/ast/ancestors').findAncestor => value;
(value: typeof import('tslint-ng/ast').climber): typeof import('released/ast/ancestors').climber => value;
(value: typeof import('tslint-ng/ast').ancestorFinder): typeof import('released/ast/ancestors').ancestorFinder => value;
(value: typeof import('tslint-ng/ast').isInLoop): typeof import('released/ast/ancestors').isInLoop => value;
(value: typeof import('tslint-ng/ast').ownerOfThis): typeof import('released/ast/ancestors').ownerOfThis => value;
(value: typeof import('tslint-ng/ast').contains): typeof import('released/ast/ancestors').contains => value;
(value: typeof import('tslint-ng/ast').isInAmbientContext): typeof import('released/ast/ancestors').isInAmbientContext => value;
(value: typeof import('tslint-ng/ast').enclosingFunction): typeof import('released/ast/ancestors').enclosingFunction => value;
(value: typeof import('tslint-ng/ast').isSameReference): typeof import('released/ast/equality').isSameReference => value;
(value: typeof import('tslint-ng/ast').haveSameTokens): typeof import('released/ast/equality').haveSameTokens => value;
(value: typeof import('tslint-ng/ast').functionHeadRange): typeof import('released/ast/functions').functionHeadRange => value;
(value: typeof import('tslint-ng/ast').getFunctionHeadLocation): typeof import('released/ast/functions').getFunctionHeadLocation => value;
(value: typeof import('tslint-ng/ast').getFunctionNameWithKind): typeof import('released/ast/functions').getFunctionNameWithKind => value;
(value: typeof import('tslint-ng/ast').thisParameterOf): typeof import('released/ast/functions').thisParameterOf => value;
(value: typeof import('tslint-ng/ast').methodOf): typeof import('released/ast/functions').methodOf => value;
(value: import('released/ast/functions').ReleasedFunctionOrSignature): import('tslint-ng/ast').FunctionOrSignature => value;
(value: import('tslint-ng/ast').FunctionOrSignature): import('released/ast/functions').ReleasedFunctionOrSignature => value;
(value: typeof import('tslint-ng/ast').isNullLiteral): typeof import('released/ast/literals').isNullLiteral => value;
(value: typeof import('tslint-ng/ast').isUndefinedIdentifier): typeof import('released/ast/literals').isUndefinedIdentifier => value;
(value: typeof import('tslint-ng/ast').isUndefined): typeof import('released/ast/literals').isUndefined => value;
(value: typeof import('tslint-ng/ast').isNullOrUndefined): typeof import('released/ast/literals').isNullOrUndefined => value;
(value: typeof import('tslint-ng/ast').isStringLiteral): typeof import('released/ast/literals').isStringLiteral => value;
(value: typeof import('tslint-ng/ast').isNumberLiteral): typeof import('released/ast/literals').isNumberLiteral => value;
(value: typeof import('tslint-ng/ast').isBooleanLiteral): typeof import('released/ast/literals').isBooleanLiteral => value;
(value: typeof import('tslint-ng/ast').isBigIntLiteral): typeof import('released/ast/literals').isBigIntLiteral => value;
(value: typeof import('tslint-ng/ast').isRegexLiteral): typeof import('released/ast/literals').isRegexLiteral => value;
(value: typeof import('tslint-ng/ast').isStaticTemplate): typeof import('released/ast/literals').isStaticTemplate => value;
(value: typeof import('tslint-ng/ast').stringValueOf): typeof import('released/ast/literals').stringValueOf => value;
(value: typeof import('tslint-ng/ast').isLiteralOf): typeof import('released/ast/literals').isLiteralOf => value;
(value: typeof import('tslint-ng/ast').getPropertyName): typeof import('released/ast/members').getPropertyName => value;
(value: typeof import('tslint-ng/ast').getMemberKey): typeof import('released/ast/members').getMemberKey => value;
(value: typeof import('tslint-ng/ast').isMemberAccess): typeof import('released/ast/members').isMemberAccess => value;
(value: typeof import('tslint-ng/ast').specifierNameOf): typeof import('released/ast/members').specifierNameOf => value;
(value: typeof import('tslint-ng/ast').hasModifier): typeof import('released/ast/modifiers').hasModifier => value;
(value: typeof import('tslint-ng/ast').getModifiers): typeof import('released/ast/modifiers').getModifiers => value;
(value: typeof import('tslint-ng/ast').getLastModifier): typeof import('released/ast/modifiers').getLastModifier => value;
(value: typeof import('tslint-ng/ast').getDecorators): typeof import('released/ast/modifiers').getDecorators => value;
(value: typeof import('tslint-ng/ast').isOptional): typeof import('released/ast/modifiers').isOptional => value;
(value: typeof import('tslint-ng/ast').isComputedProperty): typeof import('released/ast/modifiers').isComputedProperty => value;
(value: import('released/ast/modifiers').ReleasedModifier): import('tslint-ng/ast').Modifier => value;
(value: typeof import('tslint-ng/ast').isNodeOfType): typeof import('released/ast/node-predicates').isNodeOfType => value;
(value: typeof import('tslint-ng/ast').isNodeOfTypes): typeof import('released/ast/node-predicates').isNodeOfTypes => value;
(value: typeof import('tslint-ng/ast').isNodeOfTypeWithConditions<'MemberExpression', { computed: true }>): typeof import('released/ast/node-predicates').isNodeOfTypeWithConditions<'MemberExpression', { computed: true }> => value;
(value: typeof import('tslint-ng/ast').isSetter): typeof import('released/ast/node-predicates').isSetter => value;
(value: import('released/ast/node-predicates').ReleasedNodeType): import('tslint-ng/ast').NodeType => value;
(value: import('tslint-ng/ast').NodeGuard<import('tslint-ng').TSESTree.Identifier>): import('released/ast/node-predicates').ReleasedNodeGuard<import('tslint-ng').TSESTree.Identifier> => value;
(value: import('released/ast/node-predicates').ReleasedFunctionNode): import('tslint-ng/ast').FunctionNode => value;
(value: import('tslint-ng/ast').FunctionNode): import('released/ast/node-predicates').ReleasedFunctionNode => value;
(value: import('released/ast/node-predicates').ReleasedCallOrNew): import('tslint-ng/ast').CallOrNew => value;
(value: import('tslint-ng/ast').CallOrNew): import('released/ast/node-predicates').ReleasedCallOrNew => value;
(value: typeof import('tslint-ng/ast').isFunction): typeof import('released/ast/node-predicates').isFunction => value;
(value: typeof import('tslint-ng/ast').isFunctionType): typeof import('released/ast/node-predicates').isFunctionType => value;
(value: typeof import('tslint-ng/ast').isFunctionOrFunctionType): typeof import('released/ast/node-predicates').isFunctionOrFunctionType => value;
(value: typeof import('tslint-ng/ast').isTSFunctionType): typeof import('released/ast/node-predicates').isTSFunctionType => value;
(value: typeof import('tslint-ng/ast').isTSConstructorType): typeof import('released/ast/node-predicates').isTSConstructorType => value;
(value: typeof import('tslint-ng/ast').isClass): typeof import('released/ast/node-predicates').isClass => value;
(value: typeof import('tslint-ng/ast').isClassOrTypeElement): typeof import('released/ast/node-predicates').isClassOrTypeElement => value;
(value: typeof import('tslint-ng/ast').isClassMember): typeof import('released/ast/node-predicates').isClassMember => value;
(value: typeof import('tslint-ng/ast').isClassField): typeof import('released/ast/node-predicates').isClassField => value;
(value: typeof import('tslint-ng/ast').isClassMethod): typeof import('released/ast/node-predicates').isClassMethod => value;
(value: typeof import('tslint-ng/ast').isConstructor): typeof import('released/ast/node-predicates').isConstructor => value;
(value: typeof import('tslint-ng/ast').isIdentifier): typeof import('released/ast/node-predicates').isIdentifier => value;
(value: typeof import('tslint-ng/ast').isAwaitExpression): typeof import('released/ast/node-predicates').isAwaitExpression => value;
(value: typeof import('tslint-ng/ast').isVariableDeclarator): typeof import('released/ast/node-predicates').isVariableDeclarator => value;
(value: typeof import('tslint-ng/ast').isLogicalOrOperator): typeof import('released/ast/node-predicates').isLogicalOrOperator => value;
(value: typeof import('tslint-ng/ast').isOptionalCallExpression): typeof import('released/ast/node-predicates').isOptionalCallExpression => value;
(value: typeof import('tslint-ng/ast').isTypeAssertion): typeof import('released/ast/node-predicates').isTypeAssertion => value;
(value: typeof import('tslint-ng/ast').isLoop): typeof import('released/ast/node-predicates').isLoop => value;
(value: typeof import('tslint-ng/ast').isLogicalOperator): typeof import('released/ast/operators').isLogicalOperator => value;
(value: typeof import('tslint-ng/ast').isBinaryOperator): typeof import('released/ast/operators').isBinaryOperator => value;
(value: typeof import('tslint-ng/ast').isAssignmentOperator): typeof import('released/ast/operators').isAssignmentOperator => value;
(value: typeof import('tslint-ng/ast').isLogicalAssignmentOperator): typeof import('released/ast/operators').isLogicalAssignmentOperator => value;
(value: typeof import('tslint-ng/ast').isEqualityOperator): typeof import('released/ast/operators').isEqualityOperator => value;
(value: typeof import('tslint-ng/ast').isOrderingOperator): typeof import('released/ast/operators').isOrderingOperator => value;
(value: typeof import('tslint-ng/ast').isComparisonOperator): typeof import('released/ast/operators').isComparisonOperator => value;
(value: typeof import('tslint-ng/ast').isUnary): typeof import('released/ast/operators').isUnary => value;
(value: typeof import('tslint-ng/ast').PatternMatcher): Omit<typeof import('released/ast/pattern-matcher').ReleasedPatternMatcher, 'prototype'> & (new (...values: ConstructorParameters<typeof import('released/ast/pattern-matcher').ReleasedPatternMatcher>) => unknown) => value;
(value: import('tslint-ng/ast').PatternMatcher): import('released/ast/pattern-matcher').ReleasedPatternMatcher => value;
(value: typeof import('tslint-ng/ast').getLineAndCharacterFor): typeof import('released/ast/positions').getLineAndCharacterFor => value;
(value: typeof import('tslint-ng/ast').getOffsetFor): typeof import('released/ast/positions').getOffsetFor => value;
(value: typeof import('tslint-ng/ast').getLocFor): typeof import('released/ast/positions').getLocFor => value;
(value: typeof import('tslint-ng/ast').getRangeFor): typeof import('released/ast/positions').getRangeFor => value;
(value: import('released/ast/reference-tracker').ReleasedTraceMap): import('tslint-ng/ast').TraceMap => value;
(value: import('released/ast/reference-tracker').ReleasedTraceMap<number>): import('tslint-ng/ast').TraceMap<number> => value;
(value: import('tslint-ng/ast').TrackedReference): import('released/ast/reference-tracker').ReleasedTrackedReference => value;
(value: import('tslint-ng/ast').TrackedReference<number>): import('released/ast/reference-tracker').ReleasedTrackedReference<number> => value;
(value: typeof import('tslint-ng/ast').ReferenceTracker): Omit<typeof import('released/ast/reference-tracker').ReleasedReferenceTracker, 'prototype'> & (new (...values: ConstructorParameters<typeof import('released/ast/reference-tracker').ReleasedReferenceTracker>) => unknown) => value;
(value: import('tslint-ng/ast').ReferenceTracker): import('released/ast/reference-tracker').ReleasedReferenceTracker => value;
(value: typeof import('tslint-ng/ast').replaceExpression): typeof import('released/ast/replacement').replaceExpression => value;
(value: typeof import('tslint-ng/ast').replaceType): typeof import('released/ast/replacement').replaceType => value;
(value: typeof import('tslint-ng/ast').replaceApart): typeof import('released/ast/replacement').replaceApart => value;
(value: typeof import('tslint-ng/ast').operandText): typeof import('released/ast/replacement').operandText => value;
(value: typeof import('tslint-ng/ast').typeOperandText): typeof import('released/ast/replacement').typeOperandText => value;
(value: typeof import('tslint-ng/ast').infixText): typeof import('released/ast/replacement').infixText => value;
(value: import('tslint-ng/ast').TypeText): import('released/ast/replacement').ReleasedTypeText => value;
(value: typeof import('tslint-ng/ast').hasSideEffect): typeof import('released/ast/side-effects').hasSideEffect => value;
(value: typeof import('tslint-ng/ast').canRepeatEvaluation): typeof import('released/ast/side-effects').canRepeatEvaluation => value;
(value: typeof import('tslint-ng/ast').canDropEvaluation): typeof import('released/ast/side-effects').canDropEvaluation => value;
(value: typeof import('tslint-ng/ast').parseSnippet): typeof import('released/ast/snippet').parseSnippet => value;
(value: import('tslint-ng/ast').Snippet): import('released/ast/snippet').ReleasedSnippet => value;
(value: typeof import('tslint-ng/ast').SnippetSyntaxError): Omit<typeof import('released/ast/snippet').ReleasedSnippetSyntaxError, 'prototype'> & (new (...values: ConstructorParameters<typeof import('released/ast/snippet').ReleasedSnippetSyntaxError>) => unknown) => value;
(value: import('tslint-ng/ast').SnippetSyntaxError): import('released/ast/snippet').ReleasedSnippetSyntaxError => value;
(value: typeof import('tslint-ng/ast').isStatementListParent): typeof import('released/ast/statements').isStatementListParent => value;
(value: typeof import('tslint-ng/ast').statementsOf): typeof import('released/ast/statements').statementsOf => value;
(value: typeof import('tslint-ng/ast').isDirective): typeof import('released/ast/statements').isDirective => value;
(value: typeof import('tslint-ng/ast').returnStatementsOf): typeof import('released/ast/statements').returnStatementsOf => value;
(value: typeof import('tslint-ng/ast').isElseIf): typeof import('released/ast/statements').isElseIf => value;
(value: import('tslint-ng/ast').StatementListParent): import('released/ast/statements').ReleasedStatementListParent => value;
(value: typeof import('tslint-ng/ast').getStaticValue): typeof import('released/ast/static-value').getStaticValue => value;
(value: typeof import('tslint-ng/ast').getStringIfConstant): typeof import('released/ast/static-value').getStringIfConstant => value;
(value: typeof import('tslint-ng/ast').isTokenOfTypeWithConditions): typeof import('released/ast/token-predicates').isTokenOfTypeWithConditions => value;
(value: typeof import('tslint-ng/ast').isNotTokenOfTypeWithConditions): typeof import('released/ast/token-predicates').isNotTokenOfTypeWithConditions => value;
(value: typeof import('tslint-ng/ast').isTokenOnSameLine): typeof import('released/ast/token-predicates').isTokenOnSameLine => value;
(value: typeof import('tslint-ng/ast').isCommentToken): typeof import('released/ast/token-predicates').isCommentToken => value;
(value: typeof import('tslint-ng/ast').isJSXToken): typeof import('released/ast/token-predicates').isJSXToken => value;
(value: import('tslint-ng/ast').TokenGuard<import('tslint-ng').TSESTree.PunctuatorToken>): import('released/ast/token-predicates').ReleasedTokenGuard<import('tslint-ng').TSESTree.PunctuatorToken> => value;
(value: typeof import('tslint-ng/ast').LINEBREAK_MATCHER): typeof import('released/ast/token-predicates').LINEBREAK_MATCHER => value;
(value: typeof import('tslint-ng/ast').isNotCommentToken): typeof import('released/ast/token-predicates').isNotCommentToken => value;
(value: typeof import('tslint-ng/ast').isArrowToken): typeof import('released/ast/token-predicates').isArrowToken => value;
(value: typeof import('tslint-ng/ast').isNotArrowToken): typeof import('released/ast/token-predicates').isNotArrowToken => value;
(value: typeof import('tslint-ng/ast').isColonToken): typeof import('released/ast/token-predicates').isColonToken => value;
(value: typeof import('tslint-ng/ast').isNotColonToken): typeof import('released/ast/token-predicates').isNotColonToken => value;
(value: typeof import('tslint-ng/ast').isCommaToken): typeof import('released/ast/token-predicates').isCommaToken => value;
(value: typeof import('tslint-ng/ast').isNotCommaToken): typeof import('released/ast/token-predicates').isNotCommaToken => value;
(value: typeof import('tslint-ng/ast').isSemicolonToken): typeof import('released/ast/token-predicates').isSemicolonToken => value;
(value: typeof import('tslint-ng/ast').isNotSemicolonToken): typeof import('released/ast/token-predicates').isNotSemicolonToken => value;
(value: typeof import('tslint-ng/ast').isOpeningBraceToken): typeof import('released/ast/token-predicates').isOpeningBraceToken => value;
(value: typeof import('tslint-ng/ast').isNotOpeningBraceToken): typeof import('released/ast/token-predicates').isNotOpeningBraceToken => value;
(value: typeof import('tslint-ng/ast').isClosingBraceToken): typeof import('released/ast/token-predicates').isClosingBraceToken => value;
(value: typeof import('tslint-ng/ast').isNotClosingBraceToken): typeof import('released/ast/token-predicates').isNotClosingBraceToken => value;
(value: typeof import('tslint-ng/ast').isOpeningBracketToken): typeof import('released/ast/token-predicates').isOpeningBracketToken => value;
(value: typeof import('tslint-ng/ast').isNotOpeningBracketToken): typeof import('released/ast/token-predicates').isNotOpeningBracketToken => value;
(value: typeof import('tslint-ng/ast').isClosingBracketToken): typeof import('released/ast/token-predicates').isClosingBracketToken => value;
(value: typeof import('tslint-ng/ast').isNotClosingBracketToken): typeof import('released/ast/token-predicates').isNotClosingBracketToken => value;
(value: typeof import('tslint-ng/ast').isOpeningParenToken): typeof import('released/ast/token-predicates').isOpeningParenToken => value;
(value: typeof import('tslint-ng/ast').isNotOpeningParenToken): typeof import('released/ast/token-predicates').isNotOpeningParenToken => value;
(value: typeof import('tslint-ng/ast').isClosingParenToken): typeof import('released/ast/token-predicates').isClosingParenToken => value;
(value: typeof import('tslint-ng/ast').isNotClosingParenToken): typeof import('released/ast/token-predicates').isNotClosingParenToken => value;
(value: typeof import('tslint-ng/ast').isOptionalChainPunctuator): typeof import('released/ast/token-predicates').isOptionalChainPunctuator => value;
(value: typeof import('tslint-ng/ast').isNotOptionalChainPunctuator): typeof import('released/ast/token-predicates').isNotOptionalChainPunctuator => value;
(value: typeof import('tslint-ng/ast').isNonNullAssertionPunctuator): typeof import('released/ast/token-predicates').isNonNullAssertionPunctuator => value;
(value: typeof import('tslint-ng/ast').isNotNonNullAssertionPunctuator): typeof import('released/ast/token-predicates').isNotNonNullAssertionPunctuator => value;
(value: typeof import('tslint-ng/ast').isAwaitKeyword): typeof import('released/ast/token-predicates').isAwaitKeyword => value;
(value: typeof import('tslint-ng/ast').isTypeKeyword): typeof import('released/ast/token-predicates').isTypeKeyword => value;
(value: typeof import('tslint-ng/ast').isImportKeyword): typeof import('released/ast/token-predicates').isImportKeyword => value;
(value: typeof import('tslint-ng/ast').getInnermostScope): typeof import('released/ast/variables').getInnermostScope => value;
(value: typeof import('tslint-ng/ast').findVariable): typeof import('released/ast/variables').findVariable => value;
(value: typeof import('tslint-ng/ast').isTypeWrapper): typeof import('released/ast/wrappers').isTypeWrapper => value;
(value: typeof import('tslint-ng/ast').skipChain): typeof import('released/ast/wrappers').skipChain => value;
(value: typeof import('tslint-ng/ast').skipTypeWrappers): typeof import('released/ast/wrappers').skipTypeWrappers => value;
(value: typeof import('tslint-ng/ast').skipWrappers): typeof import('released/ast/wrappers').skipWrappers => value;
(value: typeof import('tslint-ng/ast').outermostWrapper): typeof import('released/ast/wrappers').outermostWrapper => value;
(value: typeof import('tslint-ng/ast').isCallee): typeof import('released/ast/wrappers').isCallee => value;
(value: typeof import('tslint-ng/ast').isAssignmentTarget): typeof import('released/ast/wrappers').isAssignmentTarget => value;
(value: typeof import('tslint-ng/ast').isDeleted): typeof import('released/ast/wrappers').isDeleted => value;
(value: typeof import('tslint-ng/ast').isMutated): typeof import('released/ast/wrappers').isMutated => value;
(value: typeof import('tslint-ng/testing').RuleTester): Omit<typeof import('released/testing/rule-tester').ReleasedRuleTester, 'prototype'> & (new (...values: ConstructorParameters<typeof import('released/testing/rule-tester').ReleasedRuleTester>) => unknown) => value;
(value: import('tslint-ng/testing').RuleTester): import('released/testing/rule-tester').ReleasedRuleTester => value;
(value: import('released/testing/cases').ReleasedExpectedError): import('tslint-ng/testing').ExpectedError => value;
(value: import('released/testing/cases').ReleasedExpectedError<'id'>): import('tslint-ng/testing').ExpectedError<'id'> => value;
(value: import('released/testing/cases').ReleasedExpectedSuggestion): import('tslint-ng/testing').ExpectedSuggestion => value;
(value: import('released/testing/cases').ReleasedExpectedSuggestion<'id'>): import('tslint-ng/testing').ExpectedSuggestion<'id'> => value;
(value: import('released/testing/cases').ReleasedInvalidCase): import('tslint-ng/testing').InvalidCase => value;
(value: import('released/testing/cases').ReleasedInvalidCase<'id'>): import('tslint-ng/testing').InvalidCase<'id'> => value;
(value: import('released/testing/cases').ReleasedTestCases): import('tslint-ng/testing').TestCases => value;
(value: import('released/testing/cases').ReleasedTestCases<'id'>): import('tslint-ng/testing').TestCases<'id'> => value;
(value: import('released/testing/cases').ReleasedTesterConfig): import('tslint-ng/testing').TesterConfig => value;
(value: import('released/testing/cases').ReleasedValidCase): import('tslint-ng/testing').ValidCase => value;
