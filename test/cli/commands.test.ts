import { describe, expect, test } from 'vitest';
import { JOB_COMMANDS } from '../../cli/commands/index.ts';
import { entriesOf } from '../../cli/input/entries.ts';
import { evariste, parseLines, scratchFolder } from '../support/command.ts';

const file = scratchFolder();

describe('files as people save them', () => {
  const CLEAN = ['x^2 − 1', '-x^3 + 8'];
  const text = `${CLEAN.join('\n')}\n`;
  async function entries(content: string | Buffer) {
    const found = [];
    for await (const block of entriesOf(file('input', content), { hasLists: false, mayBeTable: true }))
      found.push(...block.entries.map(({ text, number }) => ({ text, number })));
    return found;
  }

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows line ends', text.replaceAll('\n', '\r\n')],
    ['old Mac line ends', text.replaceAll('\n', '\r')],
    ['no last line end', text.trim()],
    ['blank lines and comments', '# a\n\n x^2 − 1 // b\n\\\\ c\n% d\n/* e\n f */\n-x^3 + 8 /* g */ # h\n \n'],
    ['a comment in a code page', Buffer.concat([Buffer.from('# Évariste\n', 'latin1'), Buffer.from(text)])],
    ['separators and quotes', '"x^2 − 1",\n-x^3 + 8;\n'],
    ['a PARI/GP log', '%1 = x^2 − 1\n%2 = -x^3 + 8\n'],
    ['an exported list', 'data = [\\\nx^2 − 1,\\\n-x^3 + 8];\n'],
  ])('%s', async (_, content) => expect((await entries(content)).map((entry) => entry.text)).toEqual(CLEAN));

  test('a Windows line end that a chunk boundary cuts is one line end', async () => {
    expect(await entries(`#${'.'.repeat(65_534)}\r\nx`)).toEqual([{ text: 'x', number: 2 }]);
  });

  test('UTF-32 is refused by name', () =>
    expect(entries(Buffer.from('fffe000078000000', 'hex'))).rejects.toThrow(/UTF-32/));

  test('lists of coefficients, in the order that a flag states', () => {
    const path = file('fields.txt', 'data = [\n[-2, 0, 1],\n[1, 1, 1]\n]\n');
    const run = (order: string) => evariste(['resolvent', path, '--invariant', 'x1', '--coefficients', order]).stdout;
    expect([run('ascending'), run('descending')]).toEqual([
      '[-2, 0, 1]\ty^2 - 2\n[1, 1, 1]\ty^2 + y + 1\n',
      '[-2, 0, 1]\ty^2 - 1/2\n[1, 1, 1]\ty^2 + y + 1\n',
    ]);
  });

  test('a bad line is named, and loses no other', () => {
    const args = ['resolvent', '--invariant', 'x1^2', '--threads', '1'];
    const input = 'x^2 - 2\n\nx^2 + * 3\nx - 5\n';
    expect(evariste(args, input)).toEqual({
      stdout: 'y^2 - 4*y + 4\ny - 25\n',
      stderr:
        'evariste: line 3: expected a number, a name or a bracket, but found "*" at position 7\n  x^2 + * 3\n        ^\n',
      status: 1,
    });
    expect(
      parseLines(evariste([...args, '--json'], input).stdout).map((answer) => answer.degree ?? answer.error.code),
    ).toEqual([2, 'syntax', 1]);
  });
});

describe('arguments', () => {
  test('a polynomial may start with a minus sign', () => {
    expect(evariste(['resolvent', '-x^2+3', '--invariant', '-x1^2']).stdout).toBe('y^2 + 6*y + 9\n');
  });

  test('--latex', () =>
    expect(evariste(['resolvent', '2x^2 - a', 'x1', '--latex']).stdout).toBe('y^{2} - \\frac{1}{2} a\n'));

  test.each([
    [['factor', 'missing.txt'], /cannot read missing.txt: there is no such file/],
    [['factor', 'x', '--colour'], /unknown option '--colour'/],
    [['factor', 'x', '--timeout', '-1'], /seconds above 0/],
    [['factor', 'x^9', '--limit', 'degree=8'], /limit of 8/],
    [['factor', 'x', '--plugin', './nowhere.js'], /cannot load the plugin/],
    [['factor'], /holds no polynomial/],
    [['factor', 'x\x1b[2J'], /U\+001B/],
    [['domains', 'Fraction(IntegerMod(6))'], /IntegralDomain/],
  ])('%j gets one message and no stack trace', (args, message) => {
    const { stdout, stderr, status } = evariste(args);
    expect([stdout, status]).toEqual(['', 1]);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^evariste: [^\n]*\n( {2}.*\n {2} *\^\n)?$/);
    expect(stderr).not.toContain('\x1b');
  });

  test.each(JOB_COMMANDS.map(({ name }) => name))('%s --help shows examples', (name) => {
    expect(evariste([name, '--help']).stdout).toMatch(new RegExp(`Examples:\\n {2}evariste ${name} `));
  });
});

describe('exploring', () => {
  test('compare runs each method, and each representation where it matters', () => {
    const [{ agree, resolvent, runs }] = parseLines(
      evariste(['compare', 'x^4+x^3+2', 'x1x2+x3x4', '--methods', 'cauchy,lagrange', '--json']).stdout,
    );
    expect([agree, resolvent]).toEqual([true, 'y^3 - 8*y - 2']);
    expect(runs.slice(0, 2).map((run) => run.representation)).toEqual(['recursive', 'distributed']);
  });

  test('compare fails on a wrong method, and outlasts an endless one', () => {
    const plugin = file(
      'methods.mjs',
      `const method = (name, resolvent) => ({ slot: { name: 'resolvent method' }, name, make: () => () => ({ resolvent }) });
       export const bindings = [method('wrong', ({ ring }) => [ring.one, ring.one]), method('endless', () => { for (;;); })];`,
    );
    const { stdout, stderr, status } = evariste([
      'compare',
      'x^2-2',
      'x1',
      '--plugin',
      plugin,
      '--methods',
      'cauchy,endless,wrong',
      '--timeout',
      '2',
    ]);
    expect([status, stderr]).toEqual([1, 'evariste: the methods disagree\n']);
    expect(stdout).toMatch(/endless .*more than 2 s[^]*answer 1: y\^2 - 2\n\nanswer 2: y \+ 1/);
  });

  test('domains draws the category graph', () => {
    const { stdout } = evariste(['domains', '--graph', 'dot']);
    const node = (name: string) => new RegExp(`(n\\d+) \\[label="${name}"`).exec(stdout)![1];
    expect(stdout).toContain(`${node('EuclideanDomain')} -> ${node('Field')};`);
  });

  test('in the REPL, a name that a call and a package share serves both', () => {
    const input = 'discriminant("x^2 + p*x + q")\ndiscriminant(Integer, [-3n, 0n, 1n])\n';
    expect(evariste(['repl'], input).stdout).toMatch(/p\^2 - 4\*q[^]*12n/);
  });

  test('the REPL prints rings and groups as mathematics', () => {
    const input =
      'UnivariatePolynomial(Rational)\nPermutationGroup.parse(["(1,2)"])\n[Integer, polynomial("2x")]\nnull\n';
    expect(evariste(['repl'], input).stdout).toMatch(/> Q\[x\]: Univ.*\n.*\(1,2\).*\n.*\[ Integer, 2\*x \]\n.*null/);
  });

  test('the REPL has the library', () => {
    expect(evariste(['repl'], 'resolvent("x^4+x^3+2", "x1*x2+x3*x4")\nZmodP(7).inverse(3)\n').stdout).toMatch(
      /y\^3 - 8\*y - 2\nevariste> 5\n/,
    );
  });
});
