const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega';

/** The name of each Greek letter. Unicode has them in order, with two small sigmas and a gap among the capitals. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  NAMES.split(' ').flatMap((name, i): [string, string][] => [
    [String.fromCharCode(0x3b1 + i), name],
    [String.fromCharCode(0x391 + i), name[0].toUpperCase() + name.slice(1)],
  ]),
);
