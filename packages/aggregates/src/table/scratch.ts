/**
 * Working memory for one topic of one segment. Using the same memory again keeps it in the processor's
 * cache and spares the allocator. An array from here holds garbage, and is valid until `releaseScratch`.
 */
const SCRATCH_BYTES = 24 * 2 ** 20;

let memory: ArrayBuffer | undefined;
let used = 0;

function take<Numbers>(
  Kind: { new (buffer: ArrayBuffer, offset: number, length: number): Numbers; BYTES_PER_ELEMENT: number },
  length: number,
): Numbers {
  const bytes = Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8) * 8;
  if (used + bytes > SCRATCH_BYTES) return new Kind(new ArrayBuffer(bytes), 0, length);
  memory ??= new ArrayBuffer(SCRATCH_BYTES);
  used += bytes;
  return new Kind(memory, used - bytes, length);
}

export function scratchIntegers(length: number): Int32Array {
  return take<Int32Array>(Int32Array, length);
}

export function scratchDoubles(length: number): Float64Array {
  return take<Float64Array>(Float64Array, length);
}

export function releaseScratch(): void {
  used = 0;
}
