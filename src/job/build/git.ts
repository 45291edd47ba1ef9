import { execFile } from 'node:child_process'
import { checkoutRoot } from '../../lib/files/checkout-root.js'
import type { Build } from '../../model/build.js'

/** Reads the commit and branch from git, for when the CI does not provide them. */
export async function gitBuild(cwd: string): Promise<Partial<Build>> {
  if (!checkoutRoot(cwd)) return {}
  const output = await new Promise<string>(resolve => {
    execFile('git', ['rev-parse', 'HEAD', '--abbrev-ref', 'HEAD'], { cwd }, (error, stdout) =>
      resolve(error ? '' : stdout),
    )
  })
  const [commit, branch] = output.split(/\r?\n/)
  return { commit, branch: branch === 'HEAD' ? undefined : branch }
}
