// A CRC-32 is a polynomial, modulo POLYNOMIAL. Its bits are in reverse order: the highest bit
// stands for 1, and the next for x.
const POLYNOMIAL = 0xed_b8_83_20;
const X = 2 ** 30;

/** Entry n is x to the power 2ⁿ. To multiply a CRC by it is to shift the CRC past 2ⁿ bits. */
const POWERS_OF_X = listRepeatedSquares(X, 48);
/** A byte has 2³ bits. */
const POWER_OF_ONE_BYTE = 3;

/** The CRC-32 of two pieces joined, from the CRC-32 of each and the second piece's length. */
export function joinCrc(firstCrc: number, secondCrc: number, secondLength: number): number {
  // Shift the first CRC past the second piece, with one step for each binary digit of the length.
  let shiftedCrc = firstCrc;
  let remainingDigits = secondLength;
  for (let power = POWER_OF_ONE_BYTE; remainingDigits > 0 && shiftedCrc !== 0; power++) {
    if (remainingDigits % 2 === 1) shiftedCrc = multiply(POWERS_OF_X[power] ?? 0, shiftedCrc);
    remainingDigits = Math.floor(remainingDigits / 2);
  }
  return (shiftedCrc ^ secondCrc) >>> 0;
}

function listRepeatedSquares(base: number, count: number): number[] {
  const squares: number[] = [];
  for (let square = base; squares.length < count; square = multiply(square, square)) {
    squares.push(square);
  }
  return squares;
}

/** Multiplies two polynomials, modulo POLYNOMIAL. */
function multiply(a: number, b: number): number {
  let product = 0;
  let term = b | 0;
  for (let bit = 31; bit >= 0; bit--) {
    if ((a >>> bit) & 1) product ^= term;
    // Multiply the term by x.
    term = term & 1 ? (term >>> 1) ^ POLYNOMIAL : term >>> 1;
  }
  return product;
}
