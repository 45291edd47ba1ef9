import * as core from '@actions/core'
import { appendFile } from 'node:fs/promises'
import type { Runner } from '../../job/runtime.js'
import { redactSecrets } from '../../job/secrets.js'
import type { Environment } from '../../lib/environment.js'

export function gitHubRunner(env: Environment, secrets: string[]): Runner {
  const safe = (text: string) => redactSecrets(text, secrets).replaceAll('##[', '## [')
  return {
    annotate({ level, title, message, file, line }) {
      core[level](safe(message), { title: safe(title), file, startLine: line })
    },
    async appendSummary(markdown) {
      if (env.GITHUB_STEP_SUMMARY) await appendFile(env.GITHUB_STEP_SUMMARY, `${markdown}\n`)
    },
    exportVariable(name, value) {
      if (env.GITHUB_ENV) core.exportVariable(name, value)
    },
    setOutput(name, value) {
      if (env.GITHUB_OUTPUT) core.setOutput(name, value)
    },
  }
}
