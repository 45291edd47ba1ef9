// npm run bench -- [group…] [--markdown]
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { asLine, asMarkdown, holds } from './figures.js'
import { casesSync } from './groups/cases-sync.js'
import { insights } from './groups/insights.js'
import { largeFiles } from './groups/large-files.js'
import { clock } from './groups/clock.js'
import { growth } from './groups/growth.js'
import { latency } from './groups/latency.js'
import { limits } from './groups/limits.js'
import { requests } from './groups/requests.js'
import { rules } from './groups/rules.js'
import { scale } from './groups/scale.js'
import { startUp } from './groups/start-up.js'

/** A group is a list of scenarios. Each is handed an empty folder, and answers with its figures. */
const GROUPS = {
  requests,
  growth,
  latency,
  clock,
  'start-up': startUp,
  scale,
  rules,
  limits,
  'large-files': largeFiles,
  insights,
  'cases-sync': casesSync,
}

const { values, positionals } = parseArgs({ options: { markdown: { type: 'boolean' } }, allowPositionals: true })
const unknown = positionals.find(name => !Object.hasOwn(GROUPS, name))
if (unknown) {
  console.error(`There is no group "${unknown}". Choose from ${Object.keys(GROUPS).join(', ')}.`)
  process.exit(2)
}

const figures = []
for (const name of positionals.length ? positionals : Object.keys(GROUPS)) {
  console.error(name)
  for (const scenario of GROUPS[name]) {
    const folder = mkdtempSync(join(tmpdir(), 'railgate-bench-'))
    try {
      for (const figure of await scenario(folder)) {
        figures.push(figure)
        console.error(`  ${asLine(figure)}`)
      }
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  }
}

const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}, Node ${process.versions.node}`
console.error(`${figures.filter(holds).length} of ${figures.length} figures hold.`)
console.log(`${values.markdown ? `${asMarkdown(figures)}\n\n` : ''}Measured on ${machine}.`)
process.exitCode = figures.every(holds) ? 0 : 1
