// npm run simulate -- [--builds N] [--seed S] [--profile NAME]

import { parseArgs } from 'node:util'
import { PROFILES } from './profiles.js'
import { BUILDS_PER_WEEK, describeViolation, simulateWeek } from './week.js'

const { values } = parseArgs({
  options: {
    builds: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    profile: { type: 'string', default: PROFILES[0].name },
  },
})
const profile = PROFILES.find(({ name }) => name === values.profile)
if (!profile || !/^[1-9]\d*$/.test(values.builds) || !/^\d+$/.test(values.seed)) {
  const names = PROFILES.map(({ name }) => name).join('|')
  console.error(`Usage: npm run simulate -- [--builds NUMBER] [--seed NUMBER] [--profile ${names}]`)
  process.exit(2)
}

const startedAt = performance.now()
const failedSeeds = []
let builds = 0
for (let left = Number(values.builds), seed = Number(values.seed); left > 0; left -= BUILDS_PER_WEEK, seed++) {
  const week = await simulateWeek({ seed, profile, builds: Math.min(left, BUILDS_PER_WEEK) })
  builds += week.builds
  if (!week.violation) continue
  console.error(`${describeViolation(week)}\n`)
  failedSeeds.push(seed)
}

const seconds = (performance.now() - startedAt) / 1000
const { user, system } = process.cpuUsage()
const result = failedSeeds.length ? `These seeds failed: ${failedSeeds.join(', ')}.` : 'All properties hold.'
console.log(`${builds} builds in ${seconds.toFixed(0)} s (${((user + system) / 1e6).toFixed(0)} s of CPU). ${result}`)
process.exitCode = failedSeeds.length ? 1 : 0
