// Jest runs this once, and only when a selected test runs dist/.
import { execFileSync } from 'node:child_process'
import { isDistFresh } from './dist-digest.js'

export default function ensureFreshDist({ ci, rootDir }) {
  if (isDistFresh(rootDir)) return
  // Users run the committed dist/, so CI must not replace it with a new one.
  if (ci) throw new Error('dist/ was not built from these sources. Run `npm run bundle` and commit dist/.')
  console.error('\ndist/ was not built from these sources. Running `npm run bundle` first.')
  execFileSync(process.execPath, ['scripts/bundle.js'], { cwd: rootDir, stdio: 'inherit' })
}
