import { addTo } from '../../lib/collections.js'
import { type Fields, numberOrZero, text } from '../../lib/json.js'
import type { Property } from '../../model/test.js'
import { plainText } from '../plain-text.js'

/** One execution of a test or a package. */
export interface Execution {
  name: string
  /** The action that ended the execution. Undefined if the process died first. */
  end?: string
  seconds: number
  output: string
  properties: Property[]
}

/** One execution of a package's test binary. */
export interface PackageRun extends Execution {
  /** Each test has several executions under `-count`. */
  tests: Map<string, Execution[]>
}

const ENDS = new Set(['pass', 'fail', 'skip', 'bench'])
const NOT_BUILT = /^FAIL\s+(\S+) \[(?:build|setup) failed\]/gm

/** Groups events by package and test, because they interleave in parallel runs. */
export function packageRuns(events: Fields[], log: string): PackageRun[] {
  const runs: PackageRun[] = []
  const open = new Map<string, PackageRun>()
  const builds = new Map<string, string>()
  for (const event of events) {
    const [action, name] = [text(event.Action), text(event.Package)]
    if (action === 'build-output') {
      const target = text(event.ImportPath)
      builds.set(target, (builds.get(target) ?? '') + text(event.Output))
    }
    if (!action || action.startsWith('build-')) continue

    let run = action === 'start' ? undefined : open.get(name)
    if (!run) {
      run = { ...newExecution(name), tests: new Map() }
      runs.push(run)
      open.set(name, run)
    }
    apply(event, event.Test ? executionOf(event, run) : run)
    if (event.FailedBuild) run.output = (builds.get(text(event.FailedBuild)) ?? '') + run.output
    if (run.end) open.delete(name)
  }
  return runs.concat(notBuilt(log))
}

function newExecution(name: string): Execution {
  return { name, seconds: 0, output: '', properties: [] }
}

function executionOf(event: Fields, run: PackageRun): Execution {
  const name = text(event.Test)
  const latest = run.tests.get(name)?.at(-1)
  const endsAgain = latest?.end && ENDS.has(text(event.Action))
  if (latest && event.Action !== 'run' && !endsAgain) return latest
  const execution = newExecution(name)
  addTo(run.tests, name, execution)
  return execution
}

function apply(event: Fields, execution: Execution): void {
  const action = text(event.Action)
  execution.output += plainText(text(event.Output))
  if (action === 'attr') execution.properties.push({ name: text(event.Key), value: text(event.Value) })
  if (!ENDS.has(action)) return
  execution.end = action
  execution.seconds = Math.max(0, numberOrZero(event.Elapsed))
}

/** Before Go 1.24, a compile error is reported as plain text between the events. */
function notBuilt(log: string): PackageRun[] {
  const errors = new Map<string, string>()
  for (const [block, name = ''] of log.matchAll(/^# (\S+).*(?:\r?\n(?!# |FAIL\s).+)*/gm)) {
    errors.set(name.replace(/_test$/, ''), `${block}\n`)
  }
  return Array.from(log.matchAll(NOT_BUILT), ([line, name = '']) => ({
    ...newExecution(name),
    end: 'fail',
    output: (errors.get(name) ?? '') + line,
    tests: new Map(),
  }))
}
