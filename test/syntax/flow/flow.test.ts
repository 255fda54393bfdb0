import fc from 'fast-check';
import { Flow } from '../../../src/syntax/flow/flow.ts';
import { neverCompletes, passesThrough } from '../../../src/syntax/flow/shortcuts.ts';
import { parseSnippet } from '../../support/parse.ts';

function analyse(code) {
  const snippet = parseSnippet(code);
  return { ...snippet, flow: new Flow(snippet.source.ast) };
}

describe('isReachable', () => {
  it.each([
    'live; return live; dead;',
    'if (a) return; live; if (b) throw e; else return; dead;',
    'if (false) live; while (false) live; live;',
    'while (1) live; dead;',
    'for (;;) { if (a) break; } live;',
    'for (live; live; dead) break; live;',
    'for (;; live) { continue; dead; } dead;',
    'do { return; } while (dead); dead;',
    'do { continue; } while (live); live;',
    'for (const x of xs) return; live; for (const k in o) throw e; live;',
    'out: for (;;) { for (;;) break out; dead; } live;',
    'a: b: do { for (;;) continue a; dead; } while (live);',
    'block: { break block; dead; } live;',
    'switch (a) { case 1: return; } live;',
    'switch (a) { default: return; case live: live; throw e; } dead;',
    'switch (a) {} live;',
    'for (;;) { switch (a) { default: break; } live; } dead;',
    'try { return 1; } catch { dead; }',
    'try { return f(); } catch { live; }',
    'try { let a: T = 1; type U = T; return; } catch { dead; }',
    'try { await 1; return; } catch { live; }',
    'try {} catch { live; }',
    'try { return; } finally { live; } dead;',
    'try { f(); } finally { return; } dead;',
    'try { for (;;); } finally { dead; }',
    'for (;;) { try { break; } finally { throw e; } } dead;',
    'for (;;) { try { try { break; } finally { live; } } finally { live; } dead; } live;',
    'try { try { throw 1; } finally { live; } dead; } catch { live; } live;',
    'try { try { throw 1; } catch { return; } } catch { dead; }',
    'return; function g(a = live) { live; } () => live;',
    'return; class C { [dead] = live; accessor b = live; static { live; } }',
    'class C { static { throw e; dead; } } live;',
    'namespace N { throw e; enum E { A = dead } } dead;',
    'declare const a: T; declare function g(): void; live;',
    'break; dead;',
  ])('%s', (body) => {
    const { flow, nodes } = analyse(`async function f() { ${body} }`);
    const marks = nodes.filter(({ name }) => name === 'live' || name === 'dead');
    expect(marks.map((mark) => (flow.isReachable(mark) ? 'live' : 'dead'))).toEqual(marks.map(({ name }) => name));
  });
});

it('tells whether a body or a switch case can complete', () => {
  const { flow, nodes, find } = analyse(`function f() {
    switch (a) { case 1: g(); case 2: if (b) return; else throw e; case 3: default: { return; } }
  }`);
  const cases = nodes.filter(({ type }) => type === 'SwitchCase');
  expect(cases.map((node) => flow.canComplete(node))).toEqual([true, false, true, false]);
  expect(flow.canComplete(find('FunctionDeclaration').body)).toBe(false);
  expect(flow.canComplete(find('FunctionDeclaration'))).toBe(true);
});

it('calls only the first of several jumps a dead end', () => {
  const { flow, source } = analyse('f(); throw a; throw b;');
  expect(source.ast.body.map((statement) => flow.isDeadEnd(statement))).toEqual([false, true, false]);
});

describe('the graph', () => {
  /** The names on each path that returns and takes no edge twice. */
  function paths(body) {
    const { flow, find } = analyse(`function* _() { ${body} }`);
    const graph = flow.graphOf(find('FunctionDeclaration'));
    const found = new Set();
    const follow = (segment, before, edges) => {
      const names = before + segment.evaluated.map(({ name = '' }) => name.replace('_', '')).join('');
      if (segment === graph.returned) found.add(names);
      for (const next of segment.next) {
        const edge = `${segment.index}-${next.index}`;
        if (!edges.includes(edge)) follow(next, names, [...edges, edge]);
      }
    };
    follow(graph.start, '', []);
    return [...found].sort().join(' ');
  }

  it.each([
    ['a ? b : c; d', 'abd acd'],
    ['a && b || c', 'ab abc ac'],
    ['if (a && b) c; else d;', 'abc abd ad'],
    ['if (a || b) c; else d;', 'abc abd ac'],
    ['if (a ?? b) c; else d;', 'abc abd ac ad'],
    ['a ||= b; c += d', 'abcd acd'],
    ['a?.[b].c?.(d); e', 'abcde abce ae'],
    ['(a?.[b?.c]).d', 'abcd abd ad'],
    ['const [a = b] = c', 'ca cba'],
    ['for (a; b; c) d;', 'ab abdcb'],
    ['for (a of b) c;', 'b bac'],
    ['switch (a) { case b: c; default: d; break; case e: f; }', 'abcd abed abef'],
    ['try { a; b; } catch { c; }', 'ab abc ac c'],
    ['try { a; } finally { b; } c;', 'abc'],
    ['try { if (a) return; } finally { b; } c;', 'ab abc'],
    ['try { yield; } catch { throw 1; } finally { a; } b;', 'a ab'],
  ])('%s', (body, expected) => expect(paths(body)).toBe(expected));

  it('carries facts around loops in both directions', () => {
    const { flow, source } = analyse('while (a) { b; c; } d;');
    const graph = flow.graphOf(source.ast);
    const seen = new Set();
    const marking =
      (marker) =>
      (facts, { name }) => {
        if (name && facts) seen.add(name);
        return name === marker ? 1n : facts;
      };
    expect(graph.forward(0n, marking('c'))).toBe(1n);
    expect([...seen].sort()).toEqual(['a', 'b', 'c', 'd']);
    seen.clear();
    expect(graph.backward(marking('b'))).toBe(1n);
    expect([...seen].sort()).toEqual(['a', 'b', 'c']);
  });

  it.each([
    ['a chain of `||`', Array(500).fill('a').join(' || ')],
    ['a chain of `+`', Array(500).fill('a').join(' + ')],
    ['many statements', `try { ${'if (a) b();'.repeat(5000)} } finally {}`],
    ['nested `finally` blocks', `${'try { if (a) return; } finally {'.repeat(40)}${'}'.repeat(40)}`],
  ])('grows in step with %s', (_, body) => {
    const { flow, find, nodes } = analyse(`function f() { ${body} }`);
    expect(flow.graphOf(find('FunctionDeclaration')).segments.length).toBeLessThan(nodes.length * 10);
  });
});

describe('generated functions', () => {
  const { block } = fc.letrec((tie) => {
    const shaped = (shape) => fc.tuple(tie('block'), tie('block'), tie('block')).map((parts) => shape(...parts));
    return {
      block: fc.array(tie('statement'), { maxLength: 2 }).map((statements) => `{ ${statements.join(' ')} }`),
      statement: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('mark();', 'mark();', 'return;', 'throw 1;', 'break;', 'continue;', 'break outer;'),
        shaped((a) => `if (flip()) ${a}`),
        shaped((a, b) => `if (flip() && flip()) ${a} else ${b}`),
        shaped((a) => `while (flip()) ${a}`),
        shaped((a) => `do ${a} while (flip());`),
        shaped((a, b, c) => `switch (flip()) { case true: ${a} default: ${b} case flip(): ${c} }`),
        shaped((a, b) => `try ${a} catch ${b}`),
        shaped((a, b) => `try ${a} finally ${b}`),
        shaped((a, b, c) => `try ${a} catch ${b} finally ${c}`),
      ),
    };
  });
  const programs = block.map((body) => {
    let count = 0;
    return `outer: while (flip()) ${body} mark();`.replaceAll('mark()', () => `mark(${count++})`);
  });

  it('run only along paths of their graph', () => {
    const property = fc.property(programs, fc.array(fc.nat(4), { minLength: 30 }), (body, dice) => {
      const trace = [];
      const mark = (id) => {
        if (dice.pop() === 0) throw 1;
        trace.push(id);
      };
      let returns = true;
      try {
        new Function('mark', 'flip', body)(mark, () => dice.pop() > 1);
      } catch (error) {
        if (error !== 1) throw error;
        returns = false;
      }
      const { flow, find } = analyse(`function f() { ${body} }`);
      // Bit n says that some path here has made the first n marks of the trace.
      let furthest = 1n;
      const atReturn = flow.graphOf(find('FunctionDeclaration')).forward(1n, (facts, node) => {
        if (node.callee?.name !== 'mark') return facts;
        const places = trace.reduce(
          (bits, id, at) => (id === node.arguments[0].value ? bits | (1n << BigInt(at)) : bits),
          0n,
        );
        furthest |= (facts & places) << 1n;
        return (facts & places) << 1n;
      });
      expect((returns ? atReturn : furthest) >> BigInt(trace.length)).toBe(1n);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('get the same answers from the shortcuts as from the graph', () => {
    const property = fc.property(programs, (body) => {
      const { flow, find } = analyse(`function f() { ${body} }`);
      const reachable = flow.graphOf(find('FunctionDeclaration')).segments.filter(({ isReachable }) => isReachable);
      const completed = new Set(reachable.flatMap(({ evaluated }) => evaluated));
      const statements = reachable.flatMap(({ entered }) => entered).filter(({ type }) => type.endsWith('Statement'));
      expect(statements.some((node) => (completed.has(node) ? neverCompletes(node) : passesThrough(node)))).toBe(false);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
