/** Numbers in [0, 1) from a Lehmer generator: the same for the same seed, and fast enough for a national month. */
export function seededRandom(seed: number): () => number {
  const MODULUS = 2_147_483_647;
  let state = ((Math.abs(seed) * 7_919_357 + 12_345) % (MODULUS - 1)) + 1;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}

export const shuffled = <T>(items: readonly T[], random: () => number): T[] =>
  items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
