import { denseContent, densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import type { Finding } from '../../domains/factored/stage.ts';
import type { FactorNode } from '../../domains/factored/state.ts';

/** Takes out the content with its sign. Over a field that is the leading coefficient. */
export const content = {
  name: 'content',
  needs: 'nothing' as const,
  step<T>(node: FactorNode<T>, { ring }: { ring: GcdDomain<T> }): Finding<T>[] | undefined {
    if (node.normalized) return undefined;
    const polynomial: Dense<T> = densePrimitivePart(ring, node.polynomial);
    return [{ kind: 'normalized', unit: denseContent(ring, node.polynomial), polynomial }];
  },
};
