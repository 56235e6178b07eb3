// The polynomials and invariants of section 9 of Rennert and Valibouze (1999).

/** One timing table: the polynomials, and the invariants by name. */
export interface Table {
  readonly title: string;
  readonly polynomials: readonly string[];
  readonly invariants: Readonly<Record<string, string>>;
}

export const TABLES: readonly Table[] = [
  {
    title: 'General invariants in degree 6',
    polynomials: ['x^6-243*x^2+729'],
    invariants: {
      T1: 'x5*x6^2+x4*x5^2+x3*x4^2+x2*x3^2+x6*x1^2+x1*x2^2',
      T2: '(x5*x6+x3*x4+x1*x2)+2*(x4*x6+x3*x5+x2*x6+x2*x4+x1*x5+x1*x3)+3*(x4*x5+x2*x3+x1*x6)',
      T3: '(x5*x6+x4*x5+x3*x4+x2*x3+x1*x6+x1*x2)',
      T4:
        '(x6*x5^2+x4*x6^2+x5*x4^2+x3*x5^2+x4*x3^2+x6*x2^2+x2*x4^2+x3*x2^2+x1*x6^2+x5*x1^2+x1*x3^2+x2*x1^2)' +
        '+2*(x3*x5*x6+x2*x4*x5+x2*x3*x6+x1*x4*x6+x1*x3*x4+x1*x2*x5)+3*(x3*x6^2+x6*x3^2+x2*x5^2+x5*x2^2+x1*x4^2' +
        '+x4*x1^2)+4*(x3*x4*x6+x2*x5*x6+x2*x3*x5+x1*x4*x5+x1*x3*x6+x1*x2*x4)+5*(x3*x4*x5+x2*x4*x6+x1*x5*x6' +
        '+x1*x2*x3)',
      T5: 'x4*x6^2+x3*x5^2+x6*x2^2+x2*x4^2+x5*x1^2+x1*x3^2',
      T6: 'x3*x5*x6+x2*x4*x5+x2*x3*x6+x1*x4*x6+x1*x3*x4+x1*x2*x5',
      T12: 'x3*x5*x6+x3*x4*x6+x2*x5*x6+x2*x4*x5+x2*x3*x4+x1*x4*x6+x1*x4*x5+x1*x3*x5+x1*x2*x6+x1*x2*x3',
      T14:
        'x3*x5*x4*x6*(x3*x5+x4*x6)+x2*x4*x5*x6*(x2*x4+x5*x6)+x4*x5*x1*x6*(x4*x5+x1*x6)+x2*x5*x3*x6*(x2*x5+x3*x6)' +
        '+x1*x3*x5*x6*(x1*x3+x5*x6)+x2*x6*x1*x5*(x2*x6+x1*x5)+x3*x4*x2*x6*(x3*x4+x2*x6)+x1*x4*x3*x6*(x1*x4+x3*x6)' +
        '+x1*x2*x4*x6*(x1*x2+x4*x6)+x2*x3*x1*x6*(x2*x3+x1*x6)+x2*x3*x4*x5*(x2*x3+x4*x5)+x3*x4*x1*x5*(x3*x4+x1*x5)' +
        '+x1*x4*x2*x5*(x1*x4+x2*x5)+x1*x2*x3*x5*(x1*x2+x3*x5)+x1*x3*x2*x4*(x1*x3+x2*x4)',
      S2xS2xS2: 'x1*x2-x3*x4',
    },
  },
  {
    title: 'Invariants of low arity in degree 7',
    polynomials: ['x^7+8*x^6-5*x^4-18*x^2+x-1'],
    invariants: {
      'x1*x2-x3*x4': 'x1*x2-x3*x4',
      'x1+2*x2+3*x3': 'x1+2*x2+3*x3',
      'x1*x2^2*x3^3': 'x1*x2^2*x3^3',
      'x1*x2*x3': 'x1*x2*x3',
    },
  },
  {
    title: 'Multi-resolvents in degree 8',
    polynomials: [
      'x^3+6095519139889209290*x^2+14888192843637255648*x+3495901233607471790',
      'x^3+17595319154460550344*x^2+11186788950436463054*x+11049608948604938510',
      'x+8358981594339387494',
      'x+4843668258729955558',
    ],
    invariants: {
      A4xS4: '(x1-x2)*(x1-x3)*(x1-x4)*(x2-x3)*(x2-x4)*(x3-x4)',
      T47: 'x1*x2*x3*x4+x5*x6*x7*x8',
      T4: 'x7*x8+x3*x6+x2*x5+x1*x4+2*(x6*x8+x3*x5+x2*x4+x1*x7)',
    },
  },
  {
    title: 'Multi-resolvents in degree 9',
    polynomials: [
      'x^4+119*x^3+442*x^2+x-1',
      'x^3+17595319154460550344*x^2+11186788950436463054*x+11049608948604938510',
      'x+8358981594339387494',
      'x+4843668258729955558',
    ],
    invariants: {
      T14:
        '(x4*x6*x7*x9+x4*x5*x6*x8+x3*x5*x8*x9+x3*x5*x6*x7+x3*x4*x7*x8+x2*x7*x8*x9+x2*x5*x6*x9+x2*x4*x5*x7' +
        '+x2*x3*x6*x8+x2*x3*x4*x9+x1*x6*x8*x9+x1*x5*x7*x8+x1*x4*x5*x9+x1*x3*x7*x9+x1*x3*x4*x6+x1*x2*x6*x7' +
        '+x1*x2*x4*x8+x1*x2*x3*x5)+2*(x4*x5*x7*x8+x4*x5*x6*x9+x3*x7*x8*x9+x3*x5*x6*x8+x3*x4*x6*x7+x2*x6*x8*x9' +
        '+x2*x5*x6*x7+x2*x4*x7*x9+x2*x3*x5*x9+x2*x3*x4*x8+x1*x6*x7*x9+x1*x5*x8*x9+x1*x4*x6*x8+x1*x3*x5*x7' +
        '+x1*x3*x4*x9+x1*x2*x7*x8+x1*x2*x4*x5+x1*x2*x3*x6)',
      T10:
        'x6*x7*x8*x9+x5*x6*x7*x8+x4*x5*x8*x9+x4*x5*x6*x7+x3*x5*x7*x9+x3*x4*x8*x9+x3*x4*x7*x8+x3*x4*x5*x6' +
        '+x2*x5*x7*x9+x2*x4*x7*x9+x2*x4*x6*x9+x2*x4*x6*x8+x2*x3*x7*x8+x2*x3*x6*x7+x2*x3*x4*x5+x1*x7*x8*x9' +
        '+x1*x5*x6*x9+x1*x4*x6*x8+x1*x4*x5*x9+x1*x3*x6*x8+x1*x3*x5*x8+x1*x3*x5*x7+x1*x2*x8*x9+x1*x2*x6*x7' +
        '+x1*x2*x5*x6+x1*x2*x3*x9+x1*x2*x3*x4',
    },
  },
];
