// Test runners need a synchronous answer while tests are being declared, and Jest's sandbox has no `import()`. A worker
// thread therefore does the work.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { WorkerChannel, Question, Reply } from '../../commands/policies/question.js'
import type { ReportOptions } from '../../job/options.js'
import { enginePath } from '../../job/package.js'
import type { Decision } from '../../model/plugin.js'

const MAX_WAIT_MS = 60_000

const SCRIPT = `
const { engine, channel } = require('node:worker_threads').workerData
const notify = () => { Atomics.store(channel.signal, 0, 1); Atomics.notify(channel.signal, 0) }
process.on('exit', notify)
require(engine).servePolicies(channel)`

interface Thread {
  port: MessagePort
  signal: Int32Array
  unresponsive?: boolean
}

// Jest gives each test file its own globals and modules, but all files share the `Worker` class.
const THREADS = Symbol.for('railgate.policies')
const shared = Worker as { [THREADS]?: Map<string, Thread> }

/**
 * Returns whether a test should run, and the reason if it should not. Each process queries the services once. If that
 * fails, the test runs.
 */
export function shouldRun(test: Question | string, options: ReportOptions = {}): Decision {
  const threads = (shared[THREADS] ??= new Map<string, Thread>())
  const key = JSON.stringify(options)
  const thread = threads.get(key) ?? startThread(options)
  threads.set(key, thread)

  const { name, cases, tags } = typeof test === 'string' ? ({ name: test } as Question) : test
  const reply = ask(thread, { name, cases, tags })
  if (!reply) return { run: true, reason: "Railgate's policies did not respond." }
  if (reply.stop) throw new Error(reply.reason)
  for (const line of reply.lines ?? []) process.stderr.write(`Railgate: ${line}\n`)
  return { run: reply.run, reason: reply.reason }
}

function ask(thread: Thread, question: Question): Reply | undefined {
  if (thread.unresponsive) return undefined
  Atomics.store(thread.signal, 0, 0)
  thread.port.postMessage(question)
  Atomics.wait(thread.signal, 0, 0, MAX_WAIT_MS)
  const reply = receiveMessageOnPort(thread.port)?.message as Reply | undefined
  // Stop using the thread, because a late reply would be mistaken for the reply for the next test.
  thread.unresponsive = !reply
  return reply
}

function startThread(given: ReportOptions): Thread {
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const env = { ...(given.env ?? process.env) }
  const channel: WorkerChannel = { options: { ...given, cwd: given.cwd ?? process.cwd(), env }, port: port2, signal }
  const worker = new Worker(SCRIPT, {
    eval: true,
    workerData: { engine: enginePath(), channel },
    transferList: [port2],
    // Do not inherit the test runner's loaders and preloaded mocks.
    execArgv: [],
    env: { ...env, NODE_OPTIONS: '' },
  })
  worker.on('error', () => {}).unref()
  return { port: port1, signal }
}
