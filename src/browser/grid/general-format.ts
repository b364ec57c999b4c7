/** The most characters that Excel gives an unformatted number, besides its sign. */
const MOST = 11;

const trimmed = (digits: string): string =>
  digits.includes(".") ? digits.replace(/\.?0+$/, "") : digits;

function scientific(size: number, room: number): string {
  const [digits, exponent] = size.toExponential(Math.max(0, room - "0.E+00".length)).split("e");
  return `${trimmed(digits)}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/** A number as Excel's General format shows it in a cell with room for so many characters. */
export function generalText(value: number, characters: number): string {
  const [sign, size] = [value < 0 ? "-" : "", Math.abs(value)];
  const room = Math.max(1, Math.min(MOST, characters - sign.length));
  const whole = Math.floor(size).toFixed().length;
  const plain = trimmed(size.toFixed(Math.max(0, room - whole - 1)));
  const power = scientific(size, room);
  const errorOf = (text: string): number => Math.abs(Number(text) - size);
  const prefersPower = size < 1e-4 && power.length <= room && errorOf(power) < errorOf(plain);
  return sign + (plain.length > room || size >= 10 ** MOST || prefersPower ? power : plain);
}
