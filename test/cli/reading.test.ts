import { expect, test } from 'vitest';
import { evariste } from '../support/command.ts';

test('in a file, // is a fraction between operands and else a comment', () => {
  const lines = ['x^2 - 1//4 // a quarter', '// nothing', 'x^2 - 1// two roots', 'x^2 - 1 // 4'];
  expect(evariste(['factor'], lines.join('\n'))).toEqual({
    stdout: '1/4*(2*x - 1)*(2*x + 1)\n(x - 1)*(x + 1)\n(x - 1)*(x + 1)\n',
    stderr: expect.stringMatching(/^evariste: warning: line 4: .* comment[^\n]*\n$/),
    status: 0,
  });
});

test('warnings go to standard error, or into the JSON', () => {
  const args = ['resolvent', 'x^2 + lamda', 'x1*x2'];
  expect(evariste(args)).toMatchObject({
    stdout: 'y - a^2*d*l*m\n',
    stderr: expect.stringMatching(/warning: "lamda"/),
  });
  expect(JSON.parse(evariste([...args, '--json']).stdout).warnings).toHaveLength(1);
  expect(evariste([...args, '--variables', 'lamda'])).toEqual({ stdout: 'y - lamda\n', stderr: '', status: 0 });
});

test('flags that only choose a view are no fields of the job', () => {
  expect(evariste(['galois', 't^2 - u', '--variable', 't', '--graph', '--explain'])).toMatchObject({
    stderr: '',
    status: 0,
  });
});
