// The order of docs/architecture.md. `npm run check:imports` holds the code to it.

/** Within each folder, a name imports only the names before it. */
const ORDER = {
  src: [
    'core',
    'messages',
    'formats',
    'library',
    'store',
    'reports',
    'runtime',
    'app',
    'activities',
    'workflows',
    'web',
    'cli',
    'worker.ts',
  ],
  'src/core': ['values', 'inputs', 'topics', 'rule-book', 'settlement', 'timelines', 'audit', 'shadow', 'workflow-api'],
  'src/core/topics': ['plants', 'metering', 'ddv', 'obligations', 'spot-price', 'backup', 'remuneration', 'deviations'],
  'src/formats': ['sheets', 'records', 'intervals', 'tables', 'xm', 'trm', 'meters'],
};

/** @typedef {import('dependency-cruiser').IForbiddenRuleType} Rule */

/** @type {(name: string, from: object, to: object) => Rule} */
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const inOrder = Object.entries(ORDER).flatMap(([folder, names]) =>
  names
    .slice(0, -1)
    .map((name, index) =>
      forbid('in-order', { path: `^${folder}/${name}/` }, { path: `^${folder}/(${names.slice(index + 1).join('|')})` }),
    ),
);

const unplaced = /** @type {const} */ (['src', 'src/core', 'src/core/topics']).map((folder) =>
  forbid('has-a-place-in-the-order', {}, { path: `^${folder}/(?!(${ORDER[folder].join('|')})(/|$))` }),
);

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    forbid('resolves', {}, { couldNotResolve: true }),
    ...inOrder,
    ...unplaced,
    forbid('commands-go-through-app', { path: '^src/(cli|web)/' }, { path: '^src/store/' }),
    forbid('only-store-knows-sql', { pathNot: '^src/store/' }, { path: '(^|/)(pg|pg-[^/]+|@prisma|store/generated)/' }),
    forbid('core-does-no-io', { path: '^src/core/' }, { dependencyTypes: ['core'], pathNot: '^(node:)?crypto$' }),
    forbid('core-knows-no-temporal', { path: '^src/core/' }, { path: '/@temporalio/' }),
    forbid('workflows-do-no-work', { path: '^src/workflows/' }, { path: '^src/(formats|store|reports|runtime|app)/' }),
    forbid(
      'workflows-import-only-the-types-of-activities',
      { path: '^src/workflows/' },
      { path: '^src/activities/', dependencyTypesNot: ['type-only'] },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|^src/store/generated/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
