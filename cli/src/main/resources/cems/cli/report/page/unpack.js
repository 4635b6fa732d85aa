// Reads a column that Packed.java wrote. A missing number is NaN.
function unpack([decimals, base64]) {
  const REPEAT = 0, MISSING = 1, FIRST_STEP = 2;
  const bytes = atob(base64);
  const scale = 10 ** Math.abs(decimals);
  const numbers = [];
  let at = 0, level = 0, value = 0;

  // Tokens outgrow the 32 bits of JavaScript's shifts, so this multiplies.
  function token() {
    let sum = 0, weight = 1, byte;
    do {
      byte = bytes.charCodeAt(at++);
      sum += (byte & 0x7f) * weight;
      weight *= 0x80;
    } while (byte >= 0x80);
    return sum;
  }

  while (at < bytes.length) {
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
