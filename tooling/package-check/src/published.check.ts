import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, projectWith, tarballs } from './project.js';
import { CHECKOUT, readJson, run } from './shell.js';
import { publishedPackages } from './workspace.js';

const PACKAGES = publishedPackages();
const tool = (name: string): string => join(import.meta.dirname, '../node_modules/.bin', name);

let project: string;
beforeAll(async () => void (project = await projectWith(PACKAGES.map(({ name }) => name))));

const folderOf = (name: string): string => join(project, 'node_modules', name);
const filesOf = (name: string): string[] =>
  readdirSync(folderOf(name), { recursive: true, encoding: 'utf8' }).filter((file) => !file.includes('node_modules'));

describe.each(PACKAGES)('$name', ({ name, exports, scripts }) => {
  test('is built, with its declarations, whenever it is packed', () => {
    expect(scripts['prepack']).toMatch(/^node (?:\.\.\/)+tooling\/bootstrap\/prepack\.js$/);
  });

  test('has its papers and no source', () => {
    expect(filesOf(name)).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'NOTICE']));
    expect(filesOf(name).filter((file) => /^src\/|\.test\.|\.fsh$/.test(file))).toEqual([]);
    expect(readJson(folderOf(name), 'package.json')).toMatchObject({
      description: expect.any(String),
      keywords: expect.arrayContaining(['fhir']),
      license: 'Apache-2.0',
      engines: { node: '>=20.19' },
    });
  });

  test('is clean under publint and are-the-types-wrong', async () => {
    const tarball = (await tarballs())[name] ?? '';
    await Promise.all([
      run(project, [tool('publint'), 'run', tarball, '--strict']),
      run(project, [tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed']),
    ]);
  });

  const modules = Object.entries(exports).filter(([, target]) => typeof target === 'object' && target.default);
  test.each(modules.map(([subpath]) => name + subpath.slice(1)))('%s can be required', async (entry) => {
    const script = `console.log(typeof require('${entry}'))`;
    expect(await run(project, ['node', '--input-type=commonjs', '--eval', script])).toBe('object\n');
  });
});

test('each declaration file compiles with only what is shipped', async () => {
  const files = PACKAGES.flatMap(({ name }) =>
    filesOf(name).flatMap((file) => (/\.d\.c?ts$/.test(file) ? join('node_modules', name, file) : [])),
  );
  expect(files).toContain('node_modules/@fhir-realms/core/types/index.d.ts');
  const nodeTypes = ['--typeRoots', join(CHECKOUT, 'node_modules/@types'), '--types', 'node'];
  expect(await compile(project, files, '--noEmit', ...nodeTypes)).toBe('');
});
