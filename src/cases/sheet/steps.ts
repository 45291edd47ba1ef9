import type { CaseStep } from '../case-tree.js'

/** One step for each of `1. …`, `2. …`, as TestRail exports steps that share a row. Any other step stays as it is. */
export function splitNumbered(step: CaseStep): CaseStep[] {
  const contents = numbered(step.content)
  const [expected, info, refs] = [step.expected, step.info, step.refs].map(text => numbered(text ?? ''))
  if (!contents?.length || !expected || !info || !refs) return [step]
  if ([expected, info, refs].some(({ length }) => length > contents.length)) return [step]
  return contents.map((content, at) => ({ content, expected: expected[at], info: info[at], refs: refs[at] }))
}

/** Undefined for a text that is no list from 1. */
function numbered(text: string): string[] | undefined {
  const items: string[][] = []
  for (const line of text ? text.split('\n') : []) {
    const [mark = '', number] = /^(\d+)\.(?: |$)/.exec(line) ?? []
    if (Number(number) === items.length + 1) items.push([line.slice(mark.length)])
    else if (!items.at(-1)?.push(line)) return undefined
  }
  return items.map(lines => lines.join('\n').trim())
}
