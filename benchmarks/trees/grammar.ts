// Forms of code, in which `‹name›` stands for a form of that name. The first of each list ends the nesting. Some are
// wrong on purpose, since the converter must also decline all that typescript-estree rejects.
const forms = (text: string): string[] => text.split(/ ¦ |\n\s*/).map((form) => (form === '∅' ? '' : form));

export const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  name: forms(String.raw`a ¦ b ¦ c ¦ A ¦ B ¦ a ¦ b ¦ é ¦ 𠮷 ¦ \u0061b ¦ type ¦ of ¦ async ¦ let ¦ static ¦ global ¦ undefined
    get ¦ as ¦ from ¦ await ¦ yield ¦ constructor ¦ declare`),
  string: forms(
    String.raw`'a' ¦ "" ¦ "use strict" ¦ '\n\x41\u{1F600}' ¦ '\ud800é' ¦ "😀 // no" ¦ 'constructor' ¦ '\0'`,
  ),
  literal:
    forms(String.raw`1 ¦ ‹string› ¦ ‹string› ¦ 0x1_F ¦ 1e400 ¦ .5 ¦ 0b11 ¦ 0o7 ¦ 1_0n ¦ 0xFn ¦ true ¦ false ¦ null
    /[/*]/gu ¦ /(/ ¦ /=/ ¦ 010 ¦ 0xFFFFFFFFFFFFFFFFF`),
  template: ['`a`', '``', '`a${‹expression›}\\n`', '`${‹expression›}//${‹expression›}\r\n`', '`\\\\u\\ud800`'],
  tagged: ['‹template›', '`\\u`', '`\\xg${a}\\u{`', '`\\01${a}\\u{110000}`', '`\\\\x`'],
  key: forms(`‹name› ¦ ‹name› ¦ ‹string› ¦ 1 ¦ 1n ¦ [‹expression›] ¦ null ¦ class ¦ #p`),
  operator: forms(`+ ¦ - ¦ * ¦ ** ¦ / ¦ % ¦ < ¦ > ¦ <= ¦ >= ¦ << ¦ >> ¦ >>> ¦ == ¦ !== ¦ & ¦ | ¦ ^ ¦ && ¦ || ¦ ?? ¦ in
    instanceof`),
  operand: forms(`‹name› ¦ ‹name› ¦ ‹literal› ¦ ‹template› ¦ this ¦ (‹expression›) ¦ (‹expression›, ‹expression›, a)
    ‹operand›.‹name› ¦ ‹operand›?.‹name› ¦ ‹operand›.#p ¦ ‹operand›[‹expression›] ¦ ‹operand›?.[‹expression›] ¦ ‹operand›!
    ‹operand›‹typeArguments›(‹arguments›) ¦ ‹operand›?.(‹arguments›) ¦ ‹operand›‹typeArguments›‹tagged› ¦ super.a
    new ‹operand›‹typeArguments›(‹arguments›) ¦ (new A) ¦ new.target ¦ import.meta ¦ import(‹arguments›) ¦ super(a)
    import.defer(a) ¦ [‹arguments›] ¦ [, a, , ] ¦ ({ ‹property›, ‹property› }) ¦ ({ ‹property› }) ¦ (‹operand›<‹type›>)
    (‹async›function‹star› ‹signature› ‹body›) ¦ (function ‹name›() {}) ¦ (‹class›) ¦ (‹modifiers›‹class›) ¦ (‹jsx›)
    (/** @type {A} */ (‹expression›)) ¦ (/** @satisfies {A} */ (‹expression›))`),
  expression: forms(`‹name› ¦ ‹operand› ¦ ‹operand› ¦ ‹operand› ¦ ‹operand› ‹operator› ‹operand› ¦ #p in ‹operand›
    ‹operand› ? ‹expression› : ‹expression› ¦ ‹target› = ‹expression› ¦ ‹target› += a ¦ ‹operand› ??= a ¦ a >>>= b
    !‹operand› ¦ - -‹operand› ¦ ~a ¦ +a ¦ ++‹target› ¦ ‹operand›-- ¦ typeof ‹operand› ¦ void 0 ¦ delete ‹operand›
    await ‹operand› ¦ yield ‹operand› ¦ ‹operand› as ‹type› ¦ a as const ¦ ‹operand› satisfies ‹type› ¦ <A>‹operand›
    ‹async›‹signature› => ‹expression› ¦ ‹async›‹name› => ‹body›`),
  arguments: forms(`∅ ¦ ‹expression› ¦ ‹expression›, ‹expression›, ¦ ...‹expression› ¦ a, b, c`),
  property:
    forms(`‹name› ¦ ‹key›: ‹expression› ¦ ...‹expression› ¦ ‹async›‹star›‹key›‹signature› ‹body› ¦ get ‹key›() ‹body›
    set ‹key›(‹parameter›) {} ¦ ‹modifiers›‹key›‹mark›() {} ¦ ‹modifiers›a‹mark›: 1 ¦ ‹modifiers›get a() {}`),
  target:
    forms(`‹name› ¦ a.b ¦ ‹operand› ¦ (‹target›) ¦ (‹target› as A) ¦ [‹target›, , ‹target› = ‹expression›] ¦ [...‹target›]
    [{ ‹name›, ‹name› = ‹expression› }] ¦ [{ ‹key›: ‹target›, b: ‹target› = 1, ...‹target› }]`),
  binding:
    forms(`‹name› ¦ ‹name› ¦ ‹name› ¦ [‹binding›, , ‹binding› = ‹expression›] ¦ [...‹binding›] ¦ {} ¦ { ‹name› = 1, ...a }
    { ‹name›, ‹key›: ‹binding›‹initializer› }`),
  initializer: forms(`∅ ¦  = ‹expression›`),
  annotation: forms(`∅ ¦ : ‹type› ¦  : A`),
  mark: forms(`∅ ¦ ∅ ¦ ∅ ¦ ∅ ¦ ? ¦ !`),
  async: forms(`∅ ¦ ∅ ¦ async `),
  star: forms(`∅ ¦ ∅ ¦ *`),
  modifier:
    forms(`export ¦ export default ¦ default ¦ declare ¦ abstract ¦ async ¦ const ¦ public ¦ protected ¦ private ¦ static
    readonly ¦ override ¦ accessor ¦ in ¦ out ¦ @a ¦ @a.b(c) ¦ @(‹expression›)`),
  modifiers: forms(`∅ ¦ ∅ ¦ ∅ ¦ ‹modifier›  ¦ ‹modifier›  ¦ ‹modifier› ‹modifier› `),
  before: forms(`∅ ¦ ∅ ¦ export  ¦ declare  ¦ export declare  ¦ export default  ¦ ‹modifiers› ¦ ‹doc› `),
  doc: forms(`/** a */ ¦ /** @type {A} */ ¦ /** @typedef {A} B.C */ ¦ /** @template T @param {T} [a] @returns {T} */
    /** @this {A} */ ¦ /** @import { A } from 'a' */ ¦ /** @private @readonly @override */ ¦ /** @implements {A} */
    /** @extends {A<B>} */ ¦ /** @overload @param {A} a */ ¦ /** @satisfies {A} */ ¦ /** @type {?[} */ ¦ /** @callback A */`),
  parameter:
    forms(`‹binding› ¦ ‹binding›‹annotation›‹initializer› ¦ ‹binding›?‹annotation› ¦ ...‹binding›‹annotation› ¦ this: A
    ‹modifiers›‹binding›‹annotation›‹initializer› ¦ ‹modifiers›...a ¦ ‹modifiers›a? = 1 ¦ ...a? ¦ ‹doc› a`),
  parameters: forms(`() ¦ (‹parameter›) ¦ ( ‹parameter›, ‹parameter›, )`),
  returns: forms(`∅ ¦ ∅ ¦ : ‹type› ¦ : a is ‹type› ¦ : asserts a ¦ : asserts this is (A) ¦ : this is A`),
  signature: forms(`‹parameters› ¦ ‹typeParameters›‹parameters›‹returns›`),
  body: forms(`{} ¦ { ‹statement› } ¦ { ‹string›; ‹string›; ‹statement› 'late' } ¦ { ‹doc› return ‹expression› }`),
  typeParameters: forms(`∅ ¦ ∅ ¦ <T,> ¦ < ‹modifiers›T extends ‹type› = ‹type› , U >`),
  typeArguments: forms(`∅ ¦ ∅ ¦ ∅ ¦ <‹type›> ¦ < A , ‹type› >`),
  simpleType:
    forms(`A ¦ any ¦ bigint ¦ boolean ¦ never ¦ number ¦ object ¦ string ¦ symbol ¦ undefined ¦ unknown ¦ void ¦ this
    ‹literal› ¦ -1 ¦ -1n ¦ ‹name›.B‹typeArguments› ¦ A‹typeArguments› ¦ (‹type›) ¦ ‹simpleType›[] ¦ ‹simpleType›[‹type›] ¦ \`a\`
    typeof a.b‹typeArguments› ¦ typeof this.a ¦ typeof this ¦ typeof a.#p ¦ [] ¦ [‹type›, A?, ...‹type›] ¦ \`a\${‹type›}b\${A}\`
    [a: ‹type›, b?: A, ...c: A[]] ¦ { ‹typeMember›; ‹typeMember› } ¦ { [K in ‹type›] } ¦ { readonly [K in A]?: ‹type›; }
    { -readonly [K in A as ‹type›]+?: A } ¦ import(‹string›) ¦ typeof import('a').b.c‹typeArguments› ¦ import(‹type›).A
    import('a', { with: { a: ‹literal›, 'b': 'c' } }) ¦ import('a' , { with : {} , }).A<B> ¦ ?A ¦ A! ¦ *`),
  type: forms(`A ¦ ‹simpleType› ¦ ‹simpleType› ¦ ‹simpleType› ¦ ‹simpleType› | ‹simpleType› ¦ | ‹simpleType› ¦ & A & ‹simpleType›
    keyof ‹simpleType› ¦ readonly A[] ¦ unique symbol ¦ ‹typeParameters›‹parameters› => ‹type› ¦ ‹modifiers›new ‹parameters› => A
    (a) => a is A ¦ ‹simpleType› extends ‹simpleType› ? ‹type› : ‹type› ¦ A extends [infer U extends A] ? U : infer V`),
  typeMember:
    forms(`a ¦ ‹modifiers›‹key›‹mark›‹annotation› ¦ ‹modifiers›‹key›‹mark›‹signature› ¦ ‹signature› ¦ new ‹signature›
    ‹modifiers›[a: ‹type›]‹annotation› ¦ ‹modifiers›get ‹key›()‹annotation› ¦ set a‹parameters› ¦ get a() {} ¦ a = 1`),
  member: forms(`; ¦ ‹modifiers›‹key›‹mark›‹annotation›‹initializer›; ¦ ‹modifiers›‹star›‹key›‹mark›‹signature› ‹body›
    ‹modifiers›‹key›‹signature›; ¦ ‹modifiers›constructor‹parameters› ‹body› ¦ ‹modifiers›'constructor'‹signature›;
    constructor(‹modifier› ‹parameter›) {} ¦ a(@a ‹parameter›) {} ¦ ‹modifiers›get ‹key›()‹annotation› ‹body› ¦ ‹doc› ‹member›
    ‹modifiers›set ‹key›(‹parameter›) {} ¦ ‹modifiers›get a(); ¦ ‹modifiers›[a: A]: A; ¦ ‹modifiers›static ‹body›
    constructor(private ‹name›‹annotation›‹initializer›) {} ¦ abstract accessor a; ¦ abstract a; ¦ abstract a();`),
  heritage: forms(`∅ ¦ ∅ ¦ ∅ ¦ extends ‹operand›‹typeArguments› ¦ extends A.B<C>, D ¦ implements A.B.C‹typeArguments›, D
    extends A implements ‹operand› ¦ extends A ¦ ‹heritage› ‹heritage›`),
  class: forms(
    `class {} ¦ class ‹name›‹typeParameters› ‹heritage› { ‹member› } ¦ class A { ‹member› } ¦ class { ‹member› }`,
  ),
  tag: forms(`a ¦ A ¦ a-b ¦ a.b.c ¦ this ¦ this.a ¦ a:b ¦ this:a`),
  attribute:
    forms(String.raw`∅ ¦ a ¦ a-b="&amp;&#x41;&#66;&no;&#x110000;\n&constructor;" ¦ a:b='//' ¦ a={‹expression›} ¦ {...‹expression›}
    a=<b/> ¦ a={} ¦ class="a"`),
  child: ['', ' // &lt;text ', '\n  ', '{‹expression›}', '{ /* c */ }', '{...a}', '{...}', '‹jsx›', '‹child›‹child›'],
  jsx: forms(`<a /> ¦ <‹tag›‹typeArguments› ‹attribute› ‹attribute›/> ¦ <a ‹attribute›>‹child›</a> ¦ <>‹child›</>
    <a.b>‹child›</ a.b > ¦ <a:b></a:b>`),
  keyword: forms(`const ¦ let ¦ var ¦ using ¦ await using`),
  declarator: forms(`a = 1 ¦ ‹binding›‹annotation›‹initializer› ¦ ‹binding›!‹annotation› ¦ ‹declarator›, ‹declarator›`),
  head: forms(`const a ¦ ‹keyword› ‹binding› ¦ ‹keyword› ‹declarator› ¦ ‹target›`),
  specifiers: forms(
    `{} ¦ { ‹name›, a as b } ¦ { type a, type b as c, } ¦ { 'a' as b } ¦ { a as 'b' } ¦ { default as a } ¦ * as a`,
  ),
  from: forms(
    `from 'a' ¦ from ‹string› ¦ from 'a' with { a: 'b', 'c': ‹literal› } ¦ from 'a' with {} ¦ from ‹operand›`,
  ),
  phase: forms(`∅ ¦ ∅ ¦ type ¦ defer`),
  program:
    forms(`‹statement› ¦ ‹statement› ¦ ‹statement› ‹statement› ¦ ‹expression› ¦ ‹operand› ¦ let a: ‹type› ¦ let a: ‹simpleType›
    ‹jsx› ¦ class A { ‹member› } ¦ interface A { ‹typeMember› }`),
  statement:
    forms(`; ¦ ‹expression›; ¦ ‹expression›; ¦ ‹expression›; ¦ ‹doc› ‹statement› ¦ { ‹statement› } ¦ debugger; ¦ return;
    ‹before›‹keyword› ‹declarator›; ¦ ‹before›‹keyword› ‹declarator›; ¦ if (‹expression›) ‹statement› ¦ if (a) {} else ‹statement›
    while (a) ‹statement› ¦ do ‹statement› while (a) ¦ for (;;) break; ¦ for (‹head›; a; ‹expression›) continue;
    for (‹head› in a) {} ¦ for (‹head› of ‹expression›) {} ¦ for await (‹head› of a); ¦ a: for (;;) { break a; continue a }
    switch (a) { case ‹expression›: ‹statement› default: } ¦ switch (a) { default: default: } ¦ throw ‹expression›; ¦ with (a) {}
    try {} catch (‹declarator›) {} ¦ try {} catch (‹binding›‹annotation›) {} ¦ try {} catch {} finally ‹body›
    ‹before›‹async›function‹star› ‹name›‹signature› ‹body› ¦ ‹before›‹async›function‹star› a‹signature›; ¦ ‹before›function () {}
    function* a() { yield; yield* a } ¦ ‹before›‹class› ¦ ‹class› ¦ ‹before›abstract ‹class› ¦ class A { ‹member› }
    ‹before›interface A‹typeParameters› ‹heritage› { ‹typeMember› } ¦ ‹before›type A‹typeParameters› = ‹type›; ¦ let a: ‹type›;
    type A = intrinsic ¦ ‹before›enum A { ‹key›‹initializer›, b } ¦ ‹before›const enum A {} ¦ ‹before›namespace ‹name› ‹body›
    ‹before›namespace A.B.C ‹body› ¦ ‹before›module ‹string› ‹body› ¦ declare module 'a'; ¦ module A.B {} ¦ ‹before›global ‹body›
    import 'a'; ¦ ‹modifiers›import ‹phase› a ‹from›; ¦ import ‹phase› ‹specifiers› ‹from›; ¦ import ‹phase› a, ‹specifiers› ‹from›;
    ‹before›import ‹phase› a = b.c; ¦ ‹before›import ‹phase› a = require(‹literal›); ¦ ‹modifiers›export ‹specifiers›;
    export ‹phase› ‹specifiers› ‹from›; ¦ export ‹phase› * ‹from›; ¦ ‹modifiers›export default ‹expression›; ¦ export = a;
    ‹modifiers›export as namespace A;`),
};
