import * as core from '@actions/core'
import { appendFile } from 'node:fs/promises'
import type { Runner } from '../../job/runtime.js'
import { redactSecrets } from '../../job/secrets.js'
import type { Environment } from '../../lib/environment.js'
import { truncateMiddle } from '../../lib/text/cut.js'

/** The runner cuts an annotation at 4,096 characters. This leaves room for the rest of the command. */
const MAX_ANNOTATION_LENGTH = 4000

/** A workflow command writes each special character as three. */
function withinLimit(message: string, properties: string): string {
  const available = Math.max(500, MAX_ANNOTATION_LENGTH - properties.replace(/[%\r\n:,]/g, '%00').length)
  for (let length = available; ; length = Math.floor(length * 0.9)) {
    const text = truncateMiddle(message, length)
    if (text.replace(/[%\r\n]/g, '%00').length <= available) return text
  }
}

export function gitHubRunner(env: Environment, secrets: string[]): Runner {
  const safe = (text: string) => redactSecrets(text, secrets).replaceAll('##[', '## [')
  return {
    annotate({ level, title, message, file, line }) {
      const properties = { title: safe(title), file, startLine: line }
      core[level](withinLimit(safe(message), `${properties.title}${file ?? ''}`), properties)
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
