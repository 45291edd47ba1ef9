import { escapeUTF8 } from 'entities/escape'
import { checkAt } from '../../lib/errors.js'
import { nameKey } from '../../lib/text/words.js'
import type { FieldValue } from '../../model/mapping.js'
import { toEstimate } from '../../testrail/estimate.js'
import { elapsedMs } from '../../testrail/results/elapsed.js'
import type { CaseSpec, CaseStep, Exported } from '../case-tree.js'
import { withoutNumber } from '../duplicate-sections.js'
import { nest, type NestedSection } from '../nest-sections.js'

/** An XML element. Empty elements are omitted. */
type Node = [name: string, content: string | undefined | Node[]]

const SYSTEM_FIELDS = ['template', 'type', 'estimate', 'milestone', 'refs']

/** XML does not allow these characters, even as character references. */
const FORBIDDEN = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/gu

/** Writes the format that TestRail's own import reads. */
export function writeXml(exported: Exported): string {
  const sectionNode = ({ path, description, cases, children }: NestedSection): Node => [
    'section',
    [
      ['name', withoutNumber(path.at(-1) ?? '')],
      ['description', description],
      ['cases', cases.map(spec => caseNode(spec, exported))],
      ['sections', children.map(sectionNode)],
    ],
  ]
  const sections = serialize(['sections', nest(exported.tree).map(sectionNode)], '')
  return `<?xml version="1.0" encoding="UTF-8"?>\n${sections || '<sections/>\n'}`
}

function caseNode(spec: CaseSpec, { ranks, customFields, elementNames }: Exported): Node {
  const { caseId, title, priority = '', automationId, fields, steps = [] } = spec
  const system = (name: string) => fields[name]?.toString()
  // A sheet's "labels" column may be a custom field instead.
  const labels = Array.isArray(fields.labels) ? fields.labels : undefined
  const custom = Object.entries(fields)
    .filter(([name]) => !SYSTEM_FIELDS.includes(name) && !(labels && name === 'labels'))
    .map(([name, value]): Node => [elementName(name), customContent(value, customFields?.get(name)?.optionIds)])
  return [
    'case',
    [
      ['id', caseId ? `C${caseId}` : ''],
      ['title', title],
      ['template', system('template') ?? (steps.length ? 'Test Case (Steps)' : '')],
      ['type', system('type')],
      ['priority', String(ranks.get(nameKey(priority)) ?? priority)],
      [
        'estimate',
        checkAt(`${spec.origin}, column "${spec.columns?.estimate}"`, () => inSeconds(system('estimate') ?? '')),
      ],
      ['milestone', system('milestone')],
      ['references', system('refs')],
      ['labels', labels?.map(label => ['label', String(label)])],
      [
        'custom',
        [
          ...custom,
          [elementName(elementNames?.automationId ?? 'automation_id'), automationId],
          [elementName(elementNames?.steps ?? 'steps_separated'), steps.map(stepNode)],
        ],
      ],
    ],
  ]
}

function stepNode({ content, expected, info, refs }: CaseStep, index: number): Node {
  return ['step', Object.entries({ index: String(index + 1), content, expected, additional_info: info, refs })]
}

function customContent(value: FieldValue, optionIds?: Map<string, number>): Node[1] {
  const choice = (label: string): Node[] =>
    /^#\d+$/.test(label) && !optionIds?.has(label)
      ? [['id', label.slice(1)]]
      : Object.entries({ id: optionIds?.get(label)?.toString(), value: label })
  if (Array.isArray(value)) return value.map(label => ['item', choice(String(label))])
  return optionIds || /^#\d+$/.test(String(value)) ? choice(String(value)) : String(value)
}

/** Days and weeks are not converted, because TestRail defines their length. */
function inSeconds(estimate: string): string {
  const span = toEstimate(estimate) ?? ''
  return !span || /[wd]/.test(span) ? span : String(elapsedMs(span) / 1000)
}

function elementName(field: string): string {
  const words =
    field
      .toLowerCase()
      .replace(/^custom_/, '')
      .match(/[\p{L}\d_]+/gu) ?? []
  return words.join('_').replace(/^(?!\p{L})/u, '_')
}

function serialize([name, content = '']: Node, indent: string): string {
  if (typeof content === 'string')
    return content && `${indent}<${name}>${escapeUTF8(content.replace(FORBIDDEN, ''))}</${name}>\n`
  const inner = content.map(node => serialize(node, `${indent}  `)).join('')
  return inner && `${indent}<${name}>\n${inner}${indent}</${name}>\n`
}
