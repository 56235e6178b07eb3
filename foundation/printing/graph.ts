/** A directed graph to draw. Edges name their ends by position in `nodes`. */
export interface Graph {
  readonly nodes: readonly string[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly label?: string }[];
}

/** The languages that a graph can be drawn in. */
export type GraphFormat = 'mermaid' | 'dot';

function mermaid({ nodes, edges }: Graph): string[] {
  const quote = (text: string): string =>
    `"${text.replace(/["#&<>`|*\\]/g, (special) => `#${special.charCodeAt(0)};`).replace(/\r?\n/g, '<br>')}"`;
  return [
    'graph TD',
    ...nodes.map((text, i) => `  n${i}[${quote(text)}]`),
    ...edges.map(({ from, to, label }) => `  n${from} -->${label ? `|${quote(label)}|` : ''} n${to}`),
  ];
}

function dot({ nodes, edges }: Graph): string[] {
  const label = (text: string): string => ` [label="${text.replace(/["\\]/g, '\\$&').replace(/\r?\n/g, '\\n')}"]`;
  return [
    'digraph {',
    '  node [shape=box];',
    ...nodes.map((text, i) => `  n${i}${label(text)};`),
    ...edges.map((edge) => `  n${edge.from} -> n${edge.to}${edge.label ? label(edge.label) : ''};`),
    '}',
  ];
}

/** The graph as Mermaid or DOT source, with every label escaped. */
export function drawGraph(graph: Graph, format: GraphFormat = 'mermaid'): string {
  return (format === 'dot' ? dot(graph) : mermaid(graph)).join('\n');
}
