import type { Environment } from '../lib/environment.js'

/** Both doors make these lines safe: secrets are struck out, and no text becomes a workflow command. */
export interface Log {
  info(message: string): void
  /** What is under way; each call replaces the last. */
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
  /** For the job's later steps. */
  exportVariable(name: string, value: string): void
}

/** All that a door hands in, so that nothing else reads `process`. */
export interface Runtime {
  /** Where globs and paths in settings start. */
  cwd: string
  env: Environment
  log: Log
  /** Present in a GitHub workflow. */
  runner?: Runner
  /** The path of the script that runs, when it is the command. */
  program?: string
}
