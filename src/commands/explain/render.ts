import { list } from '../../lib/text/words.js'
import { gateOutcome } from '../../publish/render/report-words.js'
import { alignColumns } from '../../publish/render/terminal/columns.js'
import type { Explanation, TestDetails } from './types.js'

type Topic = [label: string, lines: string[]]

const MAX_ATTACHMENTS = 10

export function renderExplanation({ name, status, resultFile, source, rules, fate }: Explanation): string {
  const topics: Topic[] = [
    ['Result', [`${status}, in ${resultFile}${source ? ` (${source})` : ''}`]],
    ['Rules', rules.length ? rules.map(({ key, at }) => `${at}  ${key}`) : ['no rule matches']],
    ...(fate ? detailTopics(fate) : [['Ignored', ['by a rule, so it is neither recorded nor judged']] satisfies Topic]),
  ]
  const rows = topics.flatMap(([label, lines]) =>
    lines.map((line, index) => [{ text: index ? '' : `  ${label}` }, { text: oneLine(line) }]),
  )
  return [oneLine(name), ...alignColumns(rows, 20)].join('\n')
}

function detailTopics(fate: TestDetails): Topic[] {
  const { priority, posts, attachments } = fate
  const more = attachments.length - MAX_ATTACHMENTS
  const files = [...attachments.slice(0, MAX_ATTACHMENTS), ...(more > 0 ? [`… and ${more} more`] : [])]
  return [
    ['Case', caseLines(fate.case)],
    ['Priority', [`${priority.name ?? 'unknown'}: ${priority.why}`]],
    ['Posts', [`${posts.status ?? 'nothing'}: ${posts.why}`]],
    ['Screenshots', files.length ? files : ['none']],
    ['Gates', gateLines(fate)],
  ]
}

function caseLines({ ids, why, automationId, section, title }: TestDetails['case']): string[] {
  const verdict = `${list(ids.map(id => `C${id}`)) || 'none'}: ${why}`
  if (ids.length) return [verdict]
  return [verdict, `automation id: ${automationId}`, `section and title: ${[...section, title].join(' > ')}`]
}

function gateLines({ gates, blocking }: TestDetails): string[] {
  const counting = gates.filter(({ leftOut }) => !leftOut)
  return [
    ...counting.map(gate => `counted by "${gate.name}" (level ${gate.level}): ${gateOutcome(gate)}`),
    ...(counting.length ? [] : ['No gate counts it.']),
    ...gates.flatMap(({ name, leftOut }) => (leftOut ? `not counted by "${name}": ${leftOut}` : [])),
    ...(blocking ? ['Its failure blocks the build.'] : []),
  ]
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ')
}
