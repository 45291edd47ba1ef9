import type { SandboxOptions } from './options.js'

export const PROFILES = ['default', 'customised'] as const
export type Profile = (typeof PROFILES)[number]

/** An instance that has been in use for years. Its ids differ from the default ones, so that a hard-coded id fails. */
const customised: SandboxOptions = {
  role: 'restricted',
  textFormat: 'html-unwrapped',
  dateOrder: 'day-first',
  globalProjectIds: '',
  partialBulkCases: true,
  manualTests: true,
  deactivatedUsers: ['former@example.com'],
  automationIdField: 'custom_case_automation_id',
  templateIds: { text: 4, steps: 6, exploratory: 9 },
  firstCaseTypeId: 21,
  priorities: [
    { id: 12, name: 'P3 - Minor', short_name: 'P3' },
    { id: 15, name: 'P2 - Normal', short_name: 'P2', is_default: true },
    { id: 11, name: 'P1 - Major', short_name: 'P1' },
    { id: 14, name: 'P0 - Blocker', short_name: 'P0' },
  ],
  statuses: [
    { id: 9, name: 'deferred', label: 'Deferred' },
    { id: 11, name: 'known_issue', label: 'Known Issue' },
  ],
  caseFields: [
    {
      name: 'component',
      label: 'Component',
      type: 'dropdown',
      items: ['Storefront', 'Payments', 'Search'],
      itemIds: [10, 20, 30],
      required: true,
      default: '10',
    },
    { name: 'squad', label: 'Squad', required: true, default: 'Unassigned', templates: ['text', 'steps'] },
    { name: 'mission', label: 'Mission', type: 'text', required: true, templates: ['exploratory'] },
    { name: 'platforms', label: 'Platforms', type: 'multiSelect', items: ['Web', 'iOS'], itemsAsArray: true },
    { name: 'reviewed_on', label: 'Reviewed On', type: 'date' },
    { name: 'reviewer', label: 'Reviewer', type: 'user' },
    { name: 'target_release', label: 'Target Release', type: 'milestone' },
    { name: 'bdd_scenario', label: 'BDD Scenario', type: 'scenarios', templates: [] },
    { name: 'legacy_id', label: 'Legacy ID', required: true, projectIds: [] },
  ],
  resultFields: [
    {
      name: 'environment',
      label: 'Environment',
      type: 'dropdown',
      items: ['Production', 'Staging'],
      itemIds: [5, 8],
      required: true,
      default: '8',
    },
    { name: 'tested_on', label: 'Tested On', type: 'date' },
    { name: 'session_notes', label: 'Session Notes', type: 'text', templates: ['exploratory'] },
  ],
  projects: [
    { id: 4, name: 'Webshop', is_completed: true, suites: [{ id: 8, name: 'Master' }] },
    {
      id: 7,
      name: 'Webshop',
      suites: [
        { id: 16, name: 'Master', is_completed: true },
        { id: 23, name: 'Master' },
      ],
      milestones: [
        { name: 'Release 4', is_completed: true },
        { name: 'Release 5', is_completed: true },
        { name: 'Release 4', milestones: [{ name: 'Beta' }] },
        { name: 'Release 5', milestones: [{ name: 'Beta' }] },
      ],
    },
  ],
}

export const PROFILE_OPTIONS: Record<Profile, SandboxOptions> = { default: {}, customised }
