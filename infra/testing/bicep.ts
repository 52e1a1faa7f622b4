import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, type Node, Parser } from 'web-tree-sitter';

const INFRA = new URL('..', import.meta.url);

/** A literal as its value, and any other expression as its source text. */
// biome-ignore lint/suspicious/noExplicitAny: tests reach into templates of any shape.
type Value = any;

interface Declaration {
  /** The first quoted word: a resource's type, or a module's path. */
  target?: string;
  value?: Value;
}

export interface Template {
  root: Node;
  params: Record<string, Declaration>;
  variables: Record<string, Declaration>;
  resources: Record<string, Declaration>;
  modules: Record<string, Declaration>;
  outputs: Record<string, Declaration>;
}

function partsOf(node: Node): Node[] {
  return node.namedChildren.filter(({ type }) => type !== 'comment');
}

function evaluate(node: Node): Value {
  const parts = partsOf(node);
  const last = parts[parts.length - 1];
  switch (node.type) {
    case 'string':
      return node.text.slice(1, -1);
    case 'number':
    case 'boolean':
      return JSON.parse(node.text);
    case 'array':
      return parts.map(evaluate);
    case 'object':
      return Object.fromEntries(parts.map((property) => partsOf(property).map(evaluate)));
    case 'if_statement':
      return evaluate(last);
    case 'for_statement':
      return { each: evaluate(last), of: parts[1].text };
    default:
      return node.text;
  }
}

function declared(root: Node, kind: string): Record<string, Declaration> {
  const entries = root.descendantsOfType(`${kind}_declaration`).map((node) => {
    const [name, ...rest] = partsOf(node).filter(({ type }) => type !== 'type');
    const last = rest.at(-1);
    return [name.text, { target: rest[1] && evaluate(rest[0]), value: last && evaluate(last) }];
  });
  return Object.fromEntries(entries);
}

export function readInfraFile(path: string): string {
  return readFileSync(new URL(path, INFRA), 'utf8');
}

/** Every Bicep file, by its path below infra/. */
export async function readTemplates(): Promise<Record<string, Template>> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve('tree-sitter-bicep/tree-sitter-bicep.wasm');
  const parser = new Parser().setLanguage(await Language.load(grammar));
  const modules = readdirSync(new URL('app', INFRA)).filter((name) => name.endsWith('.bicep'));
  const entries = ['main.bicep', ...modules.map((name) => `app/${name}`)].map((path) => {
    const root = parser.parse(readInfraFile(path))?.rootNode as Node;
    const [params, variables, resources, modules, outputs] = [
      'parameter',
      'variable',
      'resource',
      'module',
      'output',
    ].map((kind) => declared(root, kind));
    return [path, { root, params, variables, resources, modules, outputs }];
  });
  return Object.fromEntries(entries);
}
