#!/usr/bin/env node
// With no arguments under GitHub Actions, this program runs as the action. Otherwise it runs as the CLI.
import { VERSION } from '../job/version.js'

const args = process.argv.slice(2)
const isAction = !args.length && (process.env.GITHUB_ACTIONS === 'true' || 'INPUT_FILES' in process.env)

// A reader such as `head` may close the pipe early. That must not change the exit code.
const writers = [process.stdout, process.stderr].map(stream => stream.on('error', () => {}).write.bind(stream))

async function run(): Promise<number> {
  if (args.join() === '--version') {
    process.stdout.write(`${VERSION}\n`)
    return 0
  }
  const { runAction, runCli } = await import('./engine.js')
  return isAction ? runAction() : runCli(args)
}

void run().then(async code => {
  // An artifact upload that timed out cannot be aborted, and would keep the process alive.
  await Promise.all(writers.map(write => new Promise(flushed => write('', flushed))))
  process.exit(code)
})
