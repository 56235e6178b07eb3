// Lehobey's appendix B.1: a composition g(h), whose outer component is factored on demand.
import { interactiveFactorizer } from 'evariste';
import { Integer, UnivariatePolynomial } from 'evariste/domains';
import { parse } from 'evariste/packages';

const P = UnivariatePolynomial(Integer, 't');
const f = P.compose(parse(P, 't^4 - 1'), parse(P, 't^5 + t^2 - t'));
console.log(`f = ${P.format(f)}`);

const F = interactiveFactorizer({ variable: 't' });
let state = F.start(f);
for (const next of F.steps(state)) {
  if (F.factors(next).length > F.factors(state).length) {
    const { least, most } = F.factorCount(next);
    console.log(`degrees ${F.factors(next).map(({ factor }) => P.degree(factor))}: ${least} to ${most} factors`);
  }
  state = next;
  for (const { stage, text } of state.learned) if (stage === 'decomposition') console.log(text);
}
console.log(`f = ${F.format(state)}`);

// When only the cubic factors are wanted, what cannot hold one is left alone.
const cubics = F.factorsOfDegrees(f, [3]).map(({ factor }) => P.format(factor));
console.log(`cubic factors: ${cubics.join(', ')}`);
