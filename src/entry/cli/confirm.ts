import { createInterface } from 'node:readline'
import { UserError } from '../../lib/errors.js'

/** The question goes to standard error, so standard output may be a pipe. */
export function requireTerminal(): void {
  if (process.stdin.isTTY && process.stderr.isTTY) return
  throw new UserError('--confirm asks before it writes, and there is no terminal here. Use --dry-run, or leave it out.')
}

/** Only a yes is one: an empty line, Ctrl+C and the end of input all mean no. */
export function ask(question: string, { stdin, stderr }: Pick<NodeJS.Process, 'stdin' | 'stderr'>): Promise<boolean> {
  const lines = createInterface({ input: stdin, output: stderr })
  return new Promise(resolve => {
    const unanswered = () => {
      stderr.write('\n')
      resolve(false)
    }
    lines.once('close', unanswered).question(`\n${question} [y/N] `, answer => {
      lines.off('close', unanswered).close()
      resolve(/^y(es)?$/i.test(answer.trim()))
    })
  })
}
