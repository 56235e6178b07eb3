import distance from 'leven';

/** The known name that an unknown one may stand for: by case, as its beginning, or with a slip or two of the pen. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const given = plain(name);
  const slips = (candidate: string): number => {
    const spelled = plain(candidate);
    if (given.length >= 3 && spelled !== given && spelled.startsWith(given)) return 1;
    return Math.abs(given.length - spelled.length) > 2 ? Infinity : distance(given, spelled);
  };
  const isNear = (candidate: string): boolean =>
    slips(candidate) <= Math.min(2, Math.floor((candidate.length - 1) / 2));
  return known.filter(isNear).sort((a, b) => slips(a) - slips(b) || a.length - b.length)[0];
}

/** The end of a message that suggests that name, or nothing. */
export function suggestion(name: unknown, known: readonly string[]): string {
  const meant = typeof name === 'string' ? nearestName(name, known) : undefined;
  return meant === undefined || meant === name ? '' : `; did you mean "${meant}"?`;
}
