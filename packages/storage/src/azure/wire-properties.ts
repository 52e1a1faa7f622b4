import type { Properties } from '../types.ts';

/**
 * Properties as Table storage's JSON has them. Left to the SDK, a whole number would go as an Int32,
 * which it may not fit, and a view into a larger buffer would go as the whole buffer.
 */
export function toWireProperties(properties: Properties): Record<string, string | number | boolean> {
  const wire: Record<string, string | number | boolean> = {};
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value === 'object') {
      wire[name] = Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64');
      wire[`${name}@odata.type`] = 'Edm.Binary';
    } else {
      wire[name] = value;
      if (typeof value === 'number') wire[`${name}@odata.type`] = 'Edm.Double';
    }
  }
  return wire;
}
