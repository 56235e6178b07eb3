import { spawnSync } from 'node:child_process';
import { Container, decorate, inject as inversifyInject, injectable as inversifyInjectable } from 'inversify';
import { describe, expect, test } from 'vitest';
import {
  bind,
  bindClass,
  bindValue,
  containerModule,
  createRegistry,
  inject,
  injectable,
  part,
  parts,
  Registry,
  REGISTRY,
  slot,
  wrap,
} from '../../api/registry.ts';
import { factor, resolvent } from '../../index.ts';
import { REPRESENTATIONS } from '../../registry/slots/representations.ts';

const WORDS = slot<string>('word');
const THINGS = slot<{ text: string }>('thing');
const invalid = (message: RegExp) =>
  expect.objectContaining({ code: 'invalid', message: expect.stringMatching(message) });
const plugin = (...bindings) => ({ bindings });

const name = bindValue(WORDS, 'name', 'world');
const greeting = bind(THINGS, 'greeting', [part(WORDS, 'name')], (who) => ({ text: `hello ${who}` }));

describe('a binding declares what it needs', () => {
  test('it is made once in a registry, and anew in a child', () => {
    const parent = new Registry().use(plugin(name, greeting));
    const child = parent.child(plugin(bindValue(WORDS, 'name', 'Galois')));
    expect(child.get(THINGS, 'greeting').text).toBe('hello Galois');
    expect(parent.get(THINGS, 'greeting').text).toBe('hello world');
    expect(parent.get(THINGS, 'greeting')).toBe(parent.get(THINGS, 'greeting'));
    expect(greeting.make(child).text).toBe('hello Galois');
  });

  test('a part that needs nothing is inherited, and is not made before it is asked for', () => {
    let made = 0;
    const parent = new Registry().use(
      plugin(
        bind(THINGS, 'one', [], () => ({ text: `${++made}` })),
        name,
      ),
    );
    expect([parent.get(WORDS, 'name'), made]).toEqual(['world', 0]);
    expect(parent.child().child().get(THINGS, 'one')).toBe(parent.get(THINGS, 'one'));
    expect(made).toBe(1);
  });

  test('a whole slot can be needed, even an empty one', () => {
    const list = bind(THINGS, 'list', [parts(WORDS)], (words) => ({ text: words.all().join() }));
    const parent = new Registry().use(plugin(list));
    expect(parent.get(THINGS, 'list').text).toBe('');
    expect(parent.child(plugin(name)).get(THINGS, 'list').text).toBe('world');
  });

  test('a missing need and a cycle are named', () => {
    expect(() => new Registry().use(plugin(greeting)).get(THINGS, 'greeting')).toThrow(invalid(/word "name"/));
    const echo = (a: string, b: string) => bind(WORDS, a, [part(WORDS, b)], (word) => word);
    const circular = new Registry().use(plugin(echo('a', 'b'), echo('b', 'a')));
    expect(() => circular.get(WORDS, 'a')).toThrow(invalid(/word "a" .* word "b" .* word "a"/));
  });
});

describe('wrapping', () => {
  const louder = wrap(WORDS, 'name', (word) => `${word}!`);

  test('reaches through children, and leaves the parent alone', () => {
    const parent = new Registry().use(plugin(name, greeting));
    expect(parent.child(plugin(louder)).child(plugin(louder)).get(THINGS, 'greeting').text).toBe('hello world!!');
    expect(parent.get(THINGS, 'greeting').text).toBe('hello world');
  });

  test('needs something to wrap', () => {
    expect(() => new Registry().use(plugin(louder)).get(WORDS, 'name')).toThrow(invalid(/no word "name" to wrap/));
  });
});

describe('classes', () => {
  test.each([
    ["inversify's", inversifyInject, inversifyInjectable],
    ['our', inject, injectable],
  ])('take constructor parameters with %s decorators', (_, parameter, marker) => {
    class Greeting {
      text: string;
      constructor(who: string) {
        this.text = `hello ${who}`;
      }
    }
    decorate(parameter(part(WORDS, 'name')), Greeting, 0);
    decorate(marker(), Greeting);
    const parent = new Registry().use(plugin(name, bindClass(THINGS, 'class', Greeting)));
    expect(parent.get(THINGS, 'class').text).toBe('hello world');
    expect(parent.child(plugin(bindValue(WORDS, 'name', 'Abel'))).get(THINGS, 'class').text).toBe('hello Abel');
  });

  test('a field with @inject needs @injectable', () => {
    inject(part(WORDS, 'name'))(undefined, { kind: 'field', name: 'text' } as never);
    expect(() =>
      bindClass(
        THINGS,
        'bare',
        class Bare {
          text = '';
        },
      ),
    ).toThrow(invalid(/Bare .* lacks @injectable/));
  });

  test('the example runs under tsx with no settings, against the built package', () => {
    const args = ['--import', 'tsx', 'examples/injection.ts'];
    const env = { ...process.env, TSX_TSCONFIG_PATH: 'test/registry/empty-tsconfig.json' };
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
    expect(stderr).toBe('');
    // The products of two roots of x^3 - 2 are 2/root, and the sums of two are -root.
    expect(stdout.trim().split('\n')).toEqual([
      'x^2 + 2*x*y + y^2',
      'building polynomials in 2 variables',
      'x^2 - 2*x + 1',
      'y^3 - 4',
      'true',
      'y^3 + 2',
    ]);
  });
});

describe("a user's own container", () => {
  const loaded = (...bindings) => {
    const container = new Container();
    container.load(containerModule(plugin(...bindings)));
    return container;
  };

  test('gives its services to bindings, and has the built-in parts', () => {
    const container = loaded(bind(THINGS, 'mine', ['a service of mine'], (text) => ({ text: text as string })));
    container.bind('a service of mine').toConstantValue('served');
    const registry = container.get(REGISTRY) as Registry;
    expect(registry.get(THINGS, 'mine')).toBe(container.get(part(THINGS, 'mine')));
    expect(registry.child().get(THINGS, 'mine').text).toBe('served');
    expect(`${factor('x^4 + 1', { registry, field: 'a^2 - 2' })}`).toBe('(x^2 - a*x + 1)*(x^2 + a*x + 1)');
  });

  test('what is rebound there, or overridden in a child, is what runs', () => {
    const broken = (message: string) => () => {
      throw new Error(message);
    };
    const container = loaded();
    container.rebind(part(REPRESENTATIONS, 'distributed')).toConstantValue(broken('rebound'));
    const registry = container.get(REGISTRY) as Registry;
    const run = (options) => () =>
      resolvent('x^4 + x + 1', 'x1*x2 + x3', { representation: 'distributed', ...options });
    expect(run({ registry })).toThrow('rebound');
    expect(run({ registry: registry.child() })).toThrow('rebound');
    expect(
      run({ registry: registry.child(plugin(bindValue(REPRESENTATIONS, 'distributed', broken('child')))) }),
    ).toThrow('child');
    expect(run({ registry: createRegistry() })().degree).toBe(12);
  });
});
