// Some of what the Bicep compiler checks, for a machine that has none.
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readInfraFile, readTemplates } from './testing/bicep.ts';

const templates = await readTemplates();
const main = templates['main.bicep'];
const { parameters } = JSON.parse(readInfraFile('main.parameters.json'));

describe.each(Object.entries(templates))('%s', (_path, { root, params, variables, resources, modules }) => {
  test('parses', () => {
    expect(root.toString()).not.toMatch(/\((ERROR|MISSING|UNEXPECTED)/);
  });

  test('declares each name that it uses once, and uses each parameter and variable', () => {
    const declared = [params, variables, resources, modules].flatMap(Object.keys);
    const loopVariables = root.descendantsOfType('for_statement').map((loop) => loop.namedChildren[0].text);
    const used = root
      .descendantsOfType('identifier')
      .filter(({ id, parent }) => {
        const namesItsParent = /_declaration|object_property|call_expression/.test(parent.type);
        return !(namesItsParent && parent.namedChildren[0].id === id);
      })
      .map(({ text }) => text);
    expect(new Set(declared).size).toBe(declared.length);
    expect([...declared, ...loopVariables]).toEqual(expect.arrayContaining(used));
    expect(used).toEqual(expect.arrayContaining([params, variables].flatMap(Object.keys)));
  });

  test('names only roles that roles.json has', () => {
    const roles = JSON.parse(readInfraFile('app/roles.json'));
    const named = root.text.match(/(?<=\broles\.)(?!json)\w+/g) ?? [];
    expect(named.filter((role) => !(role in roles))).toEqual([]);
  });
});

test.each(Object.entries(main.modules))(
  'the module %s is wired as it is declared',
  (name, { target, value }) => {
    const { params, outputs } = templates[target];
    const read = main.root.text.match(new RegExp(`(?<=\\b${name}!?\\.outputs\\.)\\w+`, 'g')) ?? [];
    expect(Object.keys(value.params).sort()).toEqual(Object.keys(params).sort());
    expect(new Set(read)).toEqual(new Set(Object.keys(outputs)));
  },
);

test('azd fills every parameter, with the same default, from a variable that the manual explains', () => {
  expect(Object.keys(parameters).sort()).toEqual(Object.keys(main.params).sort());
  const manual = readInfraFile('../docs/deploying.md');
  for (const [name, { value }] of Object.entries(parameters)) {
    const [, variable, fallback = ''] = /^\$\{(\w+)(?:=(.*))?\}$/.exec(value);
    expect(fallback, name).toBe(String(main.params[name].value ?? ''));
    expect(main.outputs).not.toHaveProperty(variable);
    if (!variable.startsWith('AZURE_')) expect(manual).toContain(`\`${variable}\``);
  }
});

test('the hooks read only what the template gives or is given', () => {
  const code = readInfraFile('hooks/subscribe.js') + readInfraFile('hooks/predown.js');
  const given = [...Object.keys(main.outputs), ...JSON.stringify(parameters).match(/LOGFOLD_\w+/g)];
  expect(given).toEqual(expect.arrayContaining(code.match(/LOGFOLD_\w+/g)));
});

test('azure.yaml deploys the prebuilt package to the tagged app, with the same hooks on every system', () => {
  const { services, hooks } = parse(readInfraFile('../azure.yaml'));
  const [[name, service]] = Object.entries(services);
  expect(templates['app/function-app.bicep'].resources.site.value.tags).toContain(
    `'azd-service-name': '${name}'`,
  );
  expect(service).toMatchObject({ language: 'custom', project: '.', dist: 'dist/app' });
  for (const { posix, windows } of Object.values({ ...hooks, ...service.hooks })) {
    expect(windows.run).toBe(posix.run);
    const [, file, script] = /^node (\S+)$|^npx .* run (\w+)$/.exec(posix.run);
    if (file) expect(readInfraFile(`../${file}`)).not.toBe('');
    else expect(JSON.parse(readInfraFile('../package.json')).scripts).toHaveProperty(script);
  }
});
