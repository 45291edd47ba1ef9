import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/, from the top. Each imports only from those below it, types included. */
const LAYERS = [
  'entry',
  'commands',
  'plugins',
  'cases',
  'insights',
  'rules',
  'publish',
  'judge',
  'testrail',
  'map',
  'read',
  'job',
  'model',
  'lib',
]

const ALLOWED_IMPORTS = {
  ...Object.fromEntries(
    LAYERS.map((folder, index) => [folder, [...LAYERS.slice(index), ...(index < 2 ? ['sandbox'] : [])]]),
  ),
  // The sandbox shares no code with the client, so that it cannot share the client's mistakes.
  sandbox: ['sandbox', 'lib'],
}

/** In a file that is `depth` folders deep in src/, a path to another folder starts with that many `../`. */
function direction(folder, known, depth) {
  const regex = `^([.][.]\\/){${depth}}(?!(${known.join('|')})\\/)\\w+\\/`
  const message = `src/${folder} may import only ${known.join(', ')}. See docs/architecture.md.`
  return {
    files: [`src/${folder}/${'*/'.repeat(depth - 1)}*.{ts,tsx}`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      // The rule above does not see `import()`.
      'no-restricted-syntax': [
        'error',
        ...['ImportExpression[source.value', 'TSImportType[argument.literal.value'].map(start => ({
          selector: `${start}=/${regex}/]`,
          message,
        })),
      ],
    },
  }
}

export default defineConfig(
  globalIgnores(['dist', 'railgate-report', 'reports', '__tests__/**/fixtures']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { eqeqeq: ['error', 'smart'], 'no-console': 'error', '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  Object.entries(ALLOWED_IMPORTS).flatMap(([folder, allowed]) =>
    [1, 2, 3, 4].map(depth => direction(folder, allowed, depth)),
  ),
  {
    files: ['src/*/**/*.{ts,tsx}'],
    ignores: ['src/entry/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['env', 'cwd', 'exit', 'stdout', 'stderr'].map(property => ({
          object: 'process',
          property,
          message: 'Only src/entry may use the process. Use the values of the job instead.',
        })),
      ],
    },
  },
)
