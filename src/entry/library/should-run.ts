// Runners want to know while tests are being declared, and Jest's sandbox has no `import()`: so a thread does the work.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { Line, Question, Reply } from '../../commands/policies/question.js'
import type { ReportOptions } from '../../job/options.js'
import { enginePath } from '../../job/package.js'
import type { Decision } from '../../model/plugin.js'

const LONGEST_WAIT_MS = 60_000

const SCRIPT = `
const { engine, line } = require('node:worker_threads').workerData
const ring = () => { Atomics.store(line.bell, 0, 1); Atomics.notify(line.bell, 0) }
process.on('exit', ring)
require(engine).servePolicies(line)`

interface Thread {
  port: MessagePort
  bell: Int32Array
  silent?: boolean
}

// Jest gives each test file its own globals and modules, but the same `Worker`.
const THREADS = Symbol.for('railgate.policies')
const shared = Worker as { [THREADS]?: Map<string, Thread> }

/** Whether a test should run, and why not. A process asks the services once; where that fails, the test runs. */
export function shouldRun(test: Question | string, options: ReportOptions = {}): Decision {
  const threads = (shared[THREADS] ??= new Map<string, Thread>())
  const key = JSON.stringify(options)
  const thread = threads.get(key) ?? startThread(options)
  threads.set(key, thread)

  const { name, cases, tags } = typeof test === 'string' ? ({ name: test } as Question) : test
  const reply = ask(thread, { name, cases, tags })
  if (!reply) return { run: true, reason: "Railgate's policies gave no answer." }
  if (reply.stop) throw new Error(reply.reason)
  for (const line of reply.lines ?? []) process.stderr.write(`Railgate: ${line}\n`)
  return { run: reply.run, reason: reply.reason }
}

function ask(thread: Thread, question: Question): Reply | undefined {
  if (thread.silent) return undefined
  Atomics.store(thread.bell, 0, 0)
  thread.port.postMessage(question)
  Atomics.wait(thread.bell, 0, 0, LONGEST_WAIT_MS)
  const reply = receiveMessageOnPort(thread.port)?.message as Reply | undefined
  // A late reply would be taken for the next test's.
  thread.silent = !reply
  return reply
}

function startThread(given: ReportOptions): Thread {
  const { port1, port2 } = new MessageChannel()
  const bell = new Int32Array(new SharedArrayBuffer(4))
  const env = { ...(given.env ?? process.env) }
  const line: Line = { options: { ...given, cwd: given.cwd ?? process.cwd(), env }, port: port2, bell }
  const worker = new Worker(SCRIPT, {
    eval: true,
    workerData: { engine: enginePath(), line },
    transferList: [port2],
    // The runner's loaders and preloaded mocks stay out.
    execArgv: [],
    env: { ...env, NODE_OPTIONS: '' },
  })
  worker.on('error', () => {}).unref()
  return { port: port1, bell }
}
