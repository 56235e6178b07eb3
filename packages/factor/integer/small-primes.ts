const primes = [2, 3];

/** The prime of this index, from 0. */
export function nthPrime(index: number): number {
  for (let candidate = primes.at(-1)! + 2; primes.length <= index; candidate += 2) {
    let i = 1;
    while (primes[i] ** 2 < candidate && candidate % primes[i] !== 0) i++;
    if (primes[i] ** 2 > candidate) primes.push(candidate);
  }
  return primes[index];
}
