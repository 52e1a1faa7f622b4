import { concurrently } from '../batches.ts';
import type { Pipeline } from '../types.ts';
import { type Bundle, type Head, readFile, writeFile } from './head.ts';
import { type Shelf, weightOf } from './shelf.ts';

export interface FilledBundle {
  bundle: Bundle;
  chunks: string[];
}

/**
 * Bundles from the largest to the smallest. Newcomers are merged only with bundles of about their own size,
 * so adding a small blob costs the same on a full day as on an empty one, and a day has few bundles.
 */
export class Stack {
  readonly #p: Pipeline;
  readonly #shelf: Shelf;
  readonly #head: Head;
  readonly #open: boolean;
  readonly #bundles: FilledBundle[];
  #waiting: { bytes: Uint8Array; chunks: string[] }[] = [];
  #weight = 0;

  constructor(p: Pipeline, shelf: Shelf, head: Head, open: boolean, bundles: FilledBundle[]) {
    this.#p = p;
    this.#shelf = shelf;
    this.#head = head;
    this.#open = open;
    this.#bundles = bundles.filter(({ bundle }) => Boolean(bundle.open) === open);
  }

  async add(bytes: Uint8Array, chunks: string[]): Promise<void> {
    const weight = weightOf(this.#shelf.describe(bytes));
    if (this.#weight + weight > this.#shelf.weights.max) await this.#flush();
    this.#waiting.push({ bytes, chunks });
    this.#weight += weight;
  }

  async finish(): Promise<FilledBundle[]> {
    await this.#flush();
    return this.#bundles;
  }

  async #flush(): Promise<void> {
    if (this.#waiting.length === 0) return;
    const { bundleFolder, extension } = this.#shelf;
    const older = await concurrently(this.#takeSimilar(), async ({ bundle, chunks }) => ({
      bytes: await readFile(this.#p, bundleFolder, bundle.file),
      chunks,
    }));
    const inputs = [...older, ...this.#waiting];
    const bytes =
      inputs.length === 1 ? inputs[0].bytes : await this.#shelf.merge(inputs.map((input) => input.bytes));
    const file = await writeFile(this.#p, bundleFolder, this.#head, extension, bytes);
    this.#bundles.push({
      bundle: { file, ...this.#shelf.describe(bytes), open: this.#open || undefined },
      chunks: inputs.flatMap(({ chunks }) => chunks),
    });
    this.#waiting = [];
    this.#weight = 0;
  }

  #takeSimilar(): FilledBundle[] {
    const { min, max } = this.#shelf.weights;
    let total = this.#weight;
    let from = this.#bundles.length;
    for (; from > 0; from--) {
      const weight = weightOf(this.#bundles[from - 1].bundle);
      if (weight > Math.max(min, total * 1.5) || total + weight > max) break;
      total += weight;
    }
    return this.#bundles.splice(from);
  }
}
