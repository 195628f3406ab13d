import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import. Everything else under src/ is refused. */
const MAY_IMPORT = {
  core: [],
  formats: ['core'],
  store: ['core'],
  reports: ['core'],
  activities: ['core', 'store', 'formats'],
  workflows: ['core', 'activities'],
  runtime: ['core', 'store'],
  cli: ['core', 'formats', 'store', 'reports', 'activities', 'workflows', 'runtime', 'worker'],
};
const LAYERS = [...Object.keys(MAY_IMPORT), 'worker'];

const DATABASE_DRIVERS = {
  regex: '^(pg|pg-.*|@prisma/.*)$|/generated/',
  message: 'Only src/store knows Prisma and SQL.',
};
const EXTRA_BANS = new Map([
  ['core', [{ regex: '^(node:(?!crypto$)|@temporalio/)', message: 'The core does no I/O.' }]],
  ['workflows', [{ regex: '/activities/', allowTypeImports: true, message: 'Import only the types of activities.' }]],
]);

const importDirections = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const refused = LAYERS.filter((other) => other !== layer && !allowed.some((name) => name === other));
  const direction = { regex: `^(\\.\\./)+(${refused.join('|')})(/|\\.js$)`, message: 'Imports point one way.' };
  const patterns = [direction, ...(layer === 'store' ? [] : [DATABASE_DRIVERS]), ...(EXTRA_BANS.get(layer) ?? [])];
  /** @type {import('eslint').Linter.RulesRecord} */
  const rules = { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
  return { files: [`src/${layer}/**`], rules };
});

export default defineConfig(
  { ignores: ['dist/', 'src/store/generated/', '.firme*/'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  importDirections,
  {
    files: ['src/{core,activities,store,formats,reports}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: "Use Temporal's clock." },
        { selector: 'MemberExpression[object.name="Date"][property.name="now"]', message: "Use Temporal's clock." },
        { selector: 'MemberExpression[object.name="Math"][property.name="random"]', message: 'Use a stored seed.' },
      ],
    },
  },
);
