/** Sets `into[row]` to `values[positions[row]]`. `into` may be `positions` itself. */
export function gather(
  values: Int32Array,
  positions: Int32Array,
  into: Int32Array = new Int32Array(positions.length),
): Int32Array {
  for (let row = 0; row < positions.length; row++) into[row] = values[positions[row]];
  return into;
}
