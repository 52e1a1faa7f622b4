// Compiles the kernel into src/scan/kernel-binary.ts. With --check, fails if that file is out of date instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const target = new URL('../src/scan/kernel-binary.ts', import.meta.url);
const options = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--importMemory',
  '--noAssert',
  '--converge',
];

let binary;
const { error, stderr } = await asc.main(
  [
    'kernel/index.ts',
    '--baseDir',
    fileURLToPath(new URL('..', import.meta.url)),
    '--outFile',
    'kernel.wasm',
    ...options,
  ],
  {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  },
);
if (error) throw new Error(`${error.message}\n${stderr}`);

const lines = Buffer.from(binary)
  .toString('base64')
  .replace(/.{1,100}/g, '$&\n');
const module = `// Compiled from ../../kernel by \`pnpm --filter @logfold/formats kernel\`. Do not edit.
export const KERNEL_BASE64 = \`\n${lines}\`;
`;
if (!process.argv.includes('--check')) {
  writeFileSync(target, module);
} else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== module) {
  throw new Error('kernel-binary.ts is out of date. Run: pnpm --filter @logfold/formats kernel');
}
