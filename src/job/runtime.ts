import type { Environment } from '../lib/environment.js'

/** The entry points sanitize these messages: they redact secrets and escape workflow commands. */
export interface Log {
  info(message: string): void
  /** Shows the current activity. Each call replaces the previous message. */
  progress(message: string): void
}

export interface Annotation {
  level: 'error' | 'warning' | 'notice'
  title: string
  message: string
  file?: string
  line?: number
}

/** The commands of a GitHub Actions runner. */
export interface Runner {
  annotate(annotation: Annotation): void
  appendSummary(markdown: string): Promise<void>
  setOutput(name: string, value: string): void
  /** Sets an environment variable for the later steps of the job. */
  exportVariable(name: string, value: string): void
}

/** Everything that an entry point provides, so that no other code reads `process`. */
export interface Runtime {
  /** The base directory for globs and paths in settings. */
  cwd: string
  env: Environment
  log: Log
  /** Present in a GitHub workflow. */
  runner?: Runner
  /** The path of the running script, when Railgate runs as the CLI. */
  program?: string
  /** The versions of Railgate and Node, for bug reports. */
  versions?: string
  /** Calls the listener instead of ending the process on Ctrl-C or cancellation, until the returned function is called. */
  onInterrupt?: (listener: () => void) => () => void
}
