export type { SolutionComponent, SolutionComponents } from './components/components.ts';
export type { Embedding } from './components/embeddings.ts';
export { type ComponentOptions, type ComponentSolution, solveByComponents } from './components/solve-by-components.ts';
export type { Family as SolutionFamily, InvariantValue } from './families/describe.ts';
export { type DecimalPoint, listSolutions } from './families/listing.ts';
export { autoRoute } from './routes/auto.ts';
export { directRoute } from './routes/direct.ts';
export { gradedRoute } from './routes/graded.ts';
export { hironakaRoute } from './routes/hironaka.ts';
export { primitiveRoute, towerRoute } from './routes/primitive.ts';
export { rewriteInInvariants } from './rewriting.ts';
export { solveSystem, type SolveSystemOptions, type SystemSolution } from './solve-system.ts';
export { findSymmetries } from './symmetry/detect.ts';
export type {
  ConjugateOrbits,
  InvariantSystem,
  Parametrization,
  Point,
  PolynomialSystem,
  SolutionOrbits,
  SolvingRoute,
  SymmetricSystem,
} from './system.ts';
export type { CoordinateInvariants, SeparatingInvariants } from './families/separating-invariants.ts';
export type { CoordinateOrbit } from './symmetry/coordinates.ts';
