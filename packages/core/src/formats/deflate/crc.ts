const POLYNOMIAL = 0xed_b8_83_20;

/** x to the power 2ⁿ, modulo the CRC polynomial. In this bit order, 2³¹ stands for 1. */
const POWERS = [2 ** 30];
while (POWERS.length < 48) POWERS.push(multiply(POWERS.at(-1) ?? 0, POWERS.at(-1) ?? 0));

/** The CRC-32 of two pieces joined, from the CRC-32 of each and the second one's length. */
export function joinCrc(first: number, second: number, secondLength: number): number {
  let shifted = first;
  for (
    let bytes = secondLength, n = 3;
    bytes > 0 && shifted !== 0;
    bytes = Math.floor(bytes / 2), n++
  ) {
    if (bytes % 2 === 1) shifted = multiply(POWERS[n] ?? 0, shifted);
  }
  return (shifted ^ second) >>> 0;
}

function multiply(a: number, b: number): number {
  let [product, term] = [0, b | 0];
  for (let bit = 31; bit >= 0; bit--) {
    if ((a >>> bit) & 1) product ^= term;
    term = term & 1 ? (term >>> 1) ^ POLYNOMIAL : term >>> 1;
  }
  return product;
}
