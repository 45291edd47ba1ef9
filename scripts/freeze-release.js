// Saves samples of all that a release stores, for the tests in __tests__/compatibility.
// Usage: node scripts/freeze-release.js PATH/TO/RELEASE/dist
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const dist = resolve(process.argv[2] ?? '')
const needed = ['index.js', '../package.json', '../action.yml', '../railgate.schema.json']
if (!process.argv[2] || !needed.every(file => existsSync(join(dist, file)))) {
  console.error('Give the dist folder of a checkout of the release: node scripts/freeze-release.js RELEASE/dist')
  process.exit(2)
}

// The stand-ins for GitHub and Jira need Jest's hooks, so the recorder runs under Jest.
const jest = ['node_modules/jest/bin/jest.js', '--runInBand', '--testMatch', '**/__tests__/compatibility/record.ts']
const { status } = spawnSync(process.execPath, ['--experimental-vm-modules', '--no-warnings', ...jest], {
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  env: { ...process.env, RELEASE_DIST: dist },
  stdio: 'inherit',
})
process.exit(status ?? 1)
