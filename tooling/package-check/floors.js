// What may import what: docs/architecture.md. Each list runs from the top floor down, and a folder or file imports only
// from later lines. Those on one line do not import each other.
const FLOORS = {
  'packages/core/src': [
    'index.ts node.ts zod.ts build.ts',
    'node zod declarations realm',
    'validator report',
    'errata',
    'rules',
    'check',
    'fhirpath',
    'terminology',
    'write',
    'xhtml',
    'read',
    'plan',
    'compile',
    'snapshot',
    'definitions',
    'issues',
    'model',
    'libraries.cts',
  ],
  'packages/cli/src': [
    'main.ts',
    'commands java',
    'guide-reader single-resource',
    'setup',
    'input',
    'report',
    'terminal',
  ],
  'packages/server/src': [
    'index.ts worker.ts',
    'server.ts',
    'handler.ts',
    'routes.ts metadata.ts validate site',
    'http',
    'messages catalogue.ts',
  ],
  'packages/page/src': ['main.ts', 'app.ts', 'view', 'engine words styles', 'site-index.ts'],
  'packages/fhir-r2': ['build', 'src'],
  'packages/fhir-r2b': ['build', 'src'],
  'packages/fhir-r3': ['build', 'src'],
  'packages/fhir-r4': ['build', 'src'],
  'packages/fhir-r4b': ['build', 'src'],
  'packages/fhir-r5': ['build', 'src'],
  'tooling/base-kit/src': [
    'index.ts',
    'tables',
    'build-base.ts snapshot-differences.ts',
    'shapes.ts terminology.ts',
    'corrections relaxations.ts sources.ts',
  ],
  'tooling/base-kit/src/tables': ['check build.ts', 'derive', 'read', 'release.ts'],
  'tooling/realm-kit/src': [
    'main.ts test.ts',
    'commands',
    'scaffold errata typing',
    'build checks',
    'fixtures fsh rules',
    'sources',
    'realm-folder.ts',
    'files.ts manifest.ts',
    'realm-error.ts',
  ],
};

const TESTS = String.raw`\.test\.ts$|/testing/`;

/**
 * @param {string} root
 * @param {string[]} floors
 * @returns {string}
 */
function anyOf(root, floors) {
  const names = floors.flatMap((floor) => floor.split(' ')).join('|');
  return `^${root}/(?:${names.replaceAll('.', '\\.')})(?:/|$)`;
}

/**
 * @param {string} root
 * @param {string[]} floors
 * @returns {import('dependency-cruiser').IForbiddenRuleType[]}
 */
function rulesFor(root, floors) {
  const downwards = floors.flatMap((floor, level) =>
    floor.split(' ').map((name) => ({
      name: 'imports-point-down',
      from: { path: anyOf(root, [name]) },
      to: { path: `^${root}/`, pathNot: anyOf(root, [name, ...floors.slice(level + 1)]) },
    })),
  );
  return [...downwards, { name: 'has-a-floor', from: { path: `^${root}/`, pathNot: anyOf(root, floors) }, to: {} }];
}

const listed = `^(?:${Object.keys(FLOORS).join('|')})/`;

/** @type {import('dependency-cruiser').IForbiddenRuleType[]} */
const forbidden = [
  ...Object.entries(FLOORS).flatMap(([root, floors]) => rulesFor(root, floors)),
  {
    name: 'commands-stand-apart',
    from: { path: '^(packages/cli/src/commands)/([^/]+)/' },
    to: { path: '^$1/[^/]+/', pathNot: '^$1/$2/' },
  },
  {
    name: 'list-the-floors-first',
    from: { path: '^(.+/src)/([^/]+)/', pathNot: listed },
    to: { path: '^$1/[^/]+/', pathNot: '^$1/$2/' },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    exclude: `${TESTS}|(?:^|/)(?:node_modules|dist|types|generated|template)/`,
    // Imports of types count too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['types', 'import', 'default'] },
  },
};
