// V8 builds `{ ...a, b }` by cloning a's hidden class, and then makes a new class for b each time, so that all the code
// that reads such objects stays slow. After a leading `...0`, which adds nothing, it shares classes as for any literal.
// That takes a third off a small job. It is done to the bundles, since a minifier would remove it from the source.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** Rewrites a bundle so that none of its longer object literals starts by cloning another object. */
export function avoidCloning(path: string): void {
  const source = readFileSync(path, 'utf8');
  const starts: number[] = [];
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
  function visit(node: ts.Node): void {
    if (ts.isObjectLiteralExpression(node) && node.properties.length > 1 && ts.isSpreadAssignment(node.properties[0]))
      starts.push(node.properties[0].getStart(file));
    ts.forEachChild(node, visit);
  }
  visit(file);
  const cuts = [0, ...starts];
  writeFileSync(path, cuts.map((start, i) => source.slice(start, cuts[i + 1])).join('...0,'));
}
