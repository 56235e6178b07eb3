// Bindings say what they need, and the container supplies it. `npx tsx` runs this with no settings.
import { resolvent } from 'evariste';
import { Integer, UnivariatePolynomial } from 'evariste/domains';
import { parse } from 'evariste/packages';
import {
  bindClass,
  containerModule,
  createRegistry,
  inject,
  injectable,
  part,
  REGISTRY,
  type Representation,
  REPRESENTATIONS,
  RESOLVENT_METHODS,
  RESOLVENT_PACKAGES,
  slot,
  wrap,
} from 'evariste/registry';
import { Container } from 'inversify';

// A class takes a part by its token.
@injectable()
class Square {
  @inject(part(REPRESENTATIONS, 'distributed')) representation!: Representation;

  of(text: string): string {
    const P = this.representation(Integer, ['x', 'y']);
    return P.format(P.pow(parse(P, text), 2));
  }
}
const TOOLS = slot<Square>('tool');
const plugin = { bindings: [bindClass(TOOLS, 'square', Square)] };
const registry = createRegistry(plugin);
console.log(registry.get(TOOLS, 'square').of('x + y'));

// A child wraps the part that it overrides. Its parent's parts see that when the child asks for them.
const traced = wrap(REPRESENTATIONS, 'distributed', (inner) => (R, variables) => {
  console.log(`building polynomials in ${variables.length} variables`);
  return inner(R, variables);
});
console.log(
  registry
    .child({ bindings: [traced] })
    .get(TOOLS, 'square')
    .of('x - 1'),
);

// The package of Cauchy moduli, from a ring, an order of the variables and a representation.
const build = registry.get(RESOLVENT_PACKAGES, 'CauchyModuliResolvent');
const { polynomials: P, resolvent: resolventOf } = build(Integer, ['x3', 'x2', 'x1', 'y'], {
  representation: 'distributed',
});
console.log(P.format(resolventOf(parse(UnivariatePolynomial(Integer), 'x^3 - 2'), parse(P, 'x1*x2'))));

// The built-in parts in a container of your own, where one of them is bound again.
const container = new Container();
container.load(containerModule(plugin));
container.rebind(part(RESOLVENT_METHODS, 'auto')).toService(part(RESOLVENT_METHODS, 'soicher'));
console.log(container.get(part(TOOLS, 'square')) instanceof Square);
console.log(resolvent('x^3 - 2', 'x1 + x2', { registry: container.get(REGISTRY) }));
