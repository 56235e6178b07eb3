/** The names `stem1`, `stem2`, …, up to `count`. */
export const indexedNames = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${stem}${i + 1}`);

/** The letter, repeated until it is none of the names. */
export function freshName(letter: string, names: readonly string[]): string {
  let name = letter;
  while (names.includes(name)) name += letter;
  return name;
}

/** The letter, repeated until it makes none of the names with an index. */
export function freshStem(letter: string, names: readonly string[]): string {
  const stems = names.flatMap((name) => /^(.*?)\d+$/.exec(name)?.[1] ?? []);
  return freshName(letter, stems);
}
