import { expect, test } from 'vitest';
import { bind, bindDomain, createRegistry, slot } from '../../api/registry.ts';

const PARTS = slot<number>('part');
const needing = (name: string, other: string) => bind(PARTS, name, (registry) => registry.get(PARTS, other) + 1);
const error = (code: string, message: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

test('a cycle of bindings is reported by name, and can be mended', () => {
  const registry = createRegistry().use({ bindings: [needing('start', 'a'), needing('a', 'b'), needing('b', 'a')] });
  expect(() => registry.get(PARTS, 'start')).toThrow(error('invalid', 'cycle: part "a" → part "b" → part "a"'));
  expect(registry.use({ bindings: [bind(PARTS, 'b', () => 0)] }).get(PARTS, 'start')).toBe(2);
});

test("a child's part may wrap its parent's part of the same name", () => {
  const parent = createRegistry().use({ bindings: [bind(PARTS, 'a', () => 1)] });
  expect(parent.child({ bindings: [bind(PARTS, 'a', () => parent.get(PARTS, 'a') + 1)] }).get(PARTS, 'a')).toBe(2);
});

test('a cycle of domains is reported by name', () => {
  const registry = createRegistry();
  const bindings = [
    bindDomain('Hen', [], () => registry.domain('Fraction(Egg)')),
    bindDomain('Egg', [], () => registry.domain('Hen')),
  ];
  expect(() => registry.use({ bindings }).domain('Hen')).toThrow(error('invalid', 'cycle: Hen → Egg → Hen'));
});

test('a chain of 256 bindings is made, and a longer one is refused', () => {
  const links = Array.from({ length: 256 }, (_, i) => needing(`${i + 1}`, `${i}`));
  const chain = () => createRegistry().use({ bindings: [bind(PARTS, '0', () => 0), ...links] });
  expect(chain().get(PARTS, '255')).toBe(255);
  expect(() => chain().get(PARTS, '256')).toThrow(error('limit', 'part "256" → part "255"'));
});
