import type { Binding } from '../core/binding.ts';

export const bindings: readonly Binding[] = [];
