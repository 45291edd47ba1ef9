import { SETTING_ENTRIES, type SettingKey } from '../job/settings.js'

// Every command accepts all `report` settings, so that one set of flags works for an entire pipeline. These groups
// determine which settings a command's help lists.

export const CONNECTION: SettingKey[] = [
  'rules',
  'workingDirectory',
  'mask',
  'testrailUrl',
  'testrailUser',
  'testrailApiKey',
  'project',
  'suite',
  'concurrency',
  'timeout',
]

export const READING: SettingKey[] = ['files', 'attachments', 'fromArtifacts', 'mergeRepeats']

/** The settings that identify a run or plan. */
export const FINDING_THE_RUN: SettingKey[] = [
  'run',
  'plan',
  'runId',
  'planId',
  'configurations',
  'environment',
  'commit',
  'branch',
  'pullRequest',
  'buildId',
  'matrix',
  'exposeEnv',
]

export const WRITING_CASES: SettingKey[] = ['textFormat', 'dateOrder', 'maxRequest', 'dryRun']

export function allBut(...keys: SettingKey[]): SettingKey[] {
  return SETTING_ENTRIES.flatMap(([key]) => (keys.includes(key) ? [] : key))
}
