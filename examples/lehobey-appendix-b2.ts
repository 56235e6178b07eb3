// Lehobey's appendix B.2: is a resolvent of degree 126 irreducible, or a product of degrees 36 and 90? The polynomial here
// stands in for his: its group PΓL(2,9) splits the resolvent in the same way.
import { interactiveFactorizer, resolvent } from 'evariste';
import type { FactorGuidance } from 'evariste/domains';

const f = 'x^10 - 4*x^9 + 12*x^7 + 6*x^6 - 24*x^5 + 6*x^4 + 36*x^3 + 21*x^2 - 20*x + 14';
const coefficients = resolvent(f, 'x1*x2*x3*x4*x5 + x6*x7*x8*x9*x10').coefficients as readonly bigint[];
const partitions = [[36, 90], [126]];

for (const without of [['van-hoeij'], []]) {
  const F = interactiveFactorizer({ without });
  console.log(without.length > 0 ? 'by combinations, as in the thesis' : "with van Hoeij's lattice");

  // As he does, count only the steps of lifting and recombination.
  function run(strategy: string, guidance: FactorGuidance<bigint>, stopsEarly: boolean): void {
    let [state, steps] = [F.start(coefficients, guidance), 0];
    const left = (): number[][] => partitions.filter((partition) => F.isCompatible(state, partition));
    for (let isLifting = false; !F.isFinished(state) && !(stopsEarly && left().length === 1);) {
      state = F.step(state);
      if (isLifting) steps++;
      isLifting ||= state.learned.some(({ stage }) => stage === 'modular-factors');
    }
    console.log(`  ${strategy}: [${left()[0].join(', ')}] in ${steps} steps`);
  }
  run('complete factorization', {}, false);
  run('until one partition is left', {}, true);
  run('guided by the partitions', { partitions }, false);
}
