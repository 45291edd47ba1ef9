import { createInterface } from 'node:readline'
import { UserError } from '../../lib/errors.js'

/** The prompt uses standard error, so standard output may be a pipe. */
export function requireTerminal(): void {
  if (process.stdin.isTTY && process.stderr.isTTY) return
  throw new UserError('--confirm needs an interactive terminal. Remove --confirm, or use --dry-run.')
}

/** Only "y" or "yes" confirms. An empty line, Ctrl+C and the end of input all mean no. */
export function ask(question: string, { stdin, stderr }: Pick<NodeJS.Process, 'stdin' | 'stderr'>): Promise<boolean> {
  const lines = createInterface({ input: stdin, output: stderr })
  return new Promise(resolve => {
    const onClose = () => {
      stderr.write('\n')
      resolve(false)
    }
    lines.once('close', onClose).question(`\n${question} [y/N] `, answer => {
      lines.off('close', onClose).close()
      resolve(/^y(es)?$/i.test(answer.trim()))
    })
  })
}
