import { SETTING_ENTRIES, type SettingKey } from '../job/settings.js'

// Every command accepts the main job's settings, so that one set of flags serves a whole pipeline. These groups say
// which of them a command's help lists.

export const CONNECTION: SettingKey[] = [
  'rules',
  'testrailUrl',
  'testrailUser',
  'testrailApiKey',
  'project',
  'suite',
  'concurrency',
  'timeout',
]

export const READING: SettingKey[] = ['files', 'attachments', 'fromArtifacts', 'mergeRepeats']

/** What tells a run or plan from the others. */
export const FINDING_THE_RUN: SettingKey[] = [
  'run',
  'plan',
  'runId',
  'planId',
  'configurations',
  'environment',
  'commit',
  'branch',
  'buildId',
  'matrix',
  'exposeEnv',
]

export const WRITING_CASES: SettingKey[] = ['textFormat', 'maxRequest', 'dryRun']

export function allBut(...keys: SettingKey[]): SettingKey[] {
  return SETTING_ENTRIES.flatMap(([key]) => (keys.includes(key) ? [] : key))
}
