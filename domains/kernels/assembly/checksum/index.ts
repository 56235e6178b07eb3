// A checksum against accidental damage, for the launcher of the command line: Node's own take longer to load than this
// takes to run. The caller supplies the memory.

/** 2^64 over the golden ratio. It is odd, so each step is a bijection, and a change to one word always shows. */
const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

/** The checksum of the memory's first `length` bytes. Zeros must follow them, up to a whole 64-bit word. */
export function checksum(length: usize): u64 {
  let sum: u64 = length;
  for (let at: usize = 0; at < length; at += 8) sum = rotl<u64>((sum ^ load<u64>(at)) * MULTIPLIER, 29);
  return sum;
}
