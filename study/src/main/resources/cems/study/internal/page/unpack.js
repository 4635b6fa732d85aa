// Reads a column that Packed.java wrote. A missing number is NaN.
function unpack([decimals, text]) {
  const REPEAT = 0, MISSING = 1, FIRST_STEP = 2;
  const CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/', MORE = 32;
  const scale = 10 ** Math.abs(decimals);
  const numbers = [];
  let at = 0, level = 0, value = 0;

  // Tokens outgrow the 32 bits of JavaScript's shifts, so this multiplies.
  function token() {
    let sum = 0, weight = 1, bits;
    do {
      bits = CHARACTERS.indexOf(text[at++]);
      sum += (bits % MORE) * weight;
      weight *= MORE;
    } while (bits >= MORE);
    return sum;
  }

  while (at < text.length) {
    const code = token();
    let count = 1;
    if (code === REPEAT) {
      count = token();
    } else if (code === MISSING) {
      value = NaN;
    } else {
      const zigzag = code - FIRST_STEP;
      level += zigzag % 2 ? -(zigzag + 1) / 2 : zigzag / 2;
      value = decimals < 0 ? level * scale : level / scale;
    }
    while (count-- > 0) numbers.push(value);
  }
  return numbers;
}
