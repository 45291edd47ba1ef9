import type { FieldValue, FieldValues } from '../model/mapping.js'
import type { Rule } from '../model/rules.js'
import { mergeFields } from './fields.js'

/** The values that one source sets for a test: `defaults`, the result file or the other rules. Unset is undefined. */
export type Layer = Omit<Rule, 'key' | 'at' | 'priority' | 'caseIds' | 'caseTemplates'> & { priority?: string }

export function layerOf(rule: Rule): Layer {
  return { ...rule, priority: rule.priority?.name }
}

export function overlay(lower: Layer, upper: Layer): Layer {
  return {
    name: upper.name ?? lower.name,
    testSuite: upper.testSuite ?? lower.testSuite,
    section: upper.section ?? lower.section,
    automationId: upper.automationId ?? lower.automationId,
    priority: upper.priority ?? lower.priority,
    caseFields: mergeFields(lower.caseFields, upper.caseFields),
    resultFields: mergeFields(lower.resultFields, upper.resultFields),
    assignee: upper.assignee ?? lower.assignee,
    configuration: upper.configuration ?? lower.configuration,
    quarantine: upper.quarantine ?? lower.quarantine,
    ignore: upper.ignore ?? lower.ignore,
  }
}

/** Fills in a rule's placeholders. A value that becomes empty is treated as not set. */
export function fillLayer(layer: Layer, fill: (template: string) => string): Layer {
  const text = (template?: string) => (template === undefined ? undefined : fill(template).trim() || undefined)
  const section = layer.section?.flatMap(part => text(part) ?? [])
  return {
    name: text(layer.name),
    testSuite: text(layer.testSuite),
    section: section?.length ? section : undefined,
    automationId: text(layer.automationId),
    priority: text(layer.priority),
    caseFields: layer.caseFields && fillFields(layer.caseFields, text),
    resultFields: layer.resultFields && fillFields(layer.resultFields, text),
    assignee: text(layer.assignee),
    configuration: text(layer.configuration),
    quarantine: layer.quarantine,
    ignore: layer.ignore,
  }
}

export function templatesOf(layer: Layer): string[] {
  const templates: string[] = []
  fillLayer(layer, template => {
    templates.push(template)
    return template
  })
  return templates
}

function fillFields(fields: FieldValues, text: (template: string) => string | undefined): FieldValues {
  const filled: [string, FieldValue][] = []
  for (const [name, value] of Object.entries(fields)) {
    const result = Array.isArray(value)
      ? value.flatMap<string | number>(item => (typeof item === 'string' ? (text(item) ?? []) : item))
      : typeof value === 'string'
        ? text(value)
        : value
    if (result !== undefined) filled.push([name, result])
  }
  return Object.fromEntries(filled)
}
