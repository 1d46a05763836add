const PRIMES = [16_777_619, 1_000_000_007];

/** A short hash of a JSON value, so that it can be compared without being stored. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value);
  return PRIMES.map((prime) => {
    let hash = prime;
    for (let at = 0; at < text.length; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), prime);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36).padStart(7, '0');
  }).join('');
}
