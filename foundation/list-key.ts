/** Entries below this in size have distinct 16-bit codes, none of which is this number. */
const CHARACTER_BOUND = 0x8000;
const IN_DECIMAL = String.fromCharCode(CHARACTER_BOUND);
/** Arguments take room on the call stack. */
const MOST_ARGUMENTS = 4096;

/** A string that two lists of integers share only if they are equal: one character for each, where that is enough. */
export function listKey(list: readonly number[]): string {
  let fits = list.length <= MOST_ARGUMENTS;
  for (let i = 0; fits && i < list.length; i++) fits = list[i] < CHARACTER_BOUND && list[i] > -CHARACTER_BOUND;
  return fits ? String.fromCharCode(...list) : IN_DECIMAL + list.join();
}
