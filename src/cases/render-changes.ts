import { groupBy } from '../lib/collections.js'
import { count, groupDigits, list } from '../lib/text/words.js'
import { printable } from '../publish/render/terminal/printable.js'
import type { CaseChange, Reconciled } from './case-tree.js'

const MAX_LISTED = 200

const KINDS: Record<CaseChange['kind'], { done: string; planned: string; line: (change: CaseChange) => string }> = {
  create: { done: 'created', planned: 'to create', line: change => `+ ${named(change)}` },
  update: {
    done: 'updated',
    planned: 'to update',
    line: change => `~ ${named(change)} (${change.fields?.map(fieldName).join(', ')})`,
  },
  move: { done: 'moved', planned: 'to move', line: change => `> ${named(change)} (moved here)` },
  archive: {
    done: 'archived',
    planned: 'to archive',
    line: change => `> ${named(change)} (no longer in the repository)`,
  },
  left: {
    done: 'no longer in the repository',
    planned: 'no longer in the repository',
    line: change => `? ${named(change)}`,
  },
}

/** Renders the section tree with the changed cases, followed by the totals. */
export function renderCaseChanges(
  { sections, renamedSections, cases, unchanged }: Reconciled,
  dryRun: boolean,
): string {
  const placed = groupBy(cases.slice(0, MAX_LISTED), ({ suite, section }) =>
    JSON.stringify([suite, ...(section ?? [])]),
  )
  const keyOf = ({ suite, path }: Reconciled['sections'][number]) => JSON.stringify([suite, ...path])
  const notes = new Map([
    ...renamedSections.map(each => [keyOf(each), ` (renamed from "${printable(each.from)}")`] as const),
    ...sections.map(each => [keyOf(each), ' (new section)'] as const),
  ])
  const withAncestors = [...[...notes.keys()].slice(0, MAX_LISTED), ...placed.keys()].flatMap(key => {
    const path = JSON.parse(key) as string[]
    return path.map((_, depth) => path.slice(0, depth + 1))
  })
  const children = groupBy(new Map(withAncestors.map(path => [JSON.stringify(path), path])).values(), path =>
    JSON.stringify(path.slice(0, -1)),
  )
  const linesOf = (path: string[]): string[] => {
    const key = JSON.stringify(path)
    const inside = [
      ...(placed.get(key) ?? []).map(change => KINDS[change.kind].line(change)),
      ...(children.get(key) ?? []).flatMap(linesOf),
    ]
    return [`${printable(path.at(-1) ?? '')}${notes.get(key) ?? ''}`, ...inside.map(line => `  ${line}`)]
  }

  const byKind = groupBy(cases, ({ kind }) => kind)
  const counts = [...byKind].map(
    ([kind, { length }]) => `${groupDigits(length)} ${KINDS[kind][dryRun ? 'planned' : 'done']}`,
  )
  return [
    ...(children.get('[]') ?? []).flatMap(linesOf),
    ...(cases.length > MAX_LISTED
      ? [`… and ${count(cases.length - MAX_LISTED, 'more change')}. Use --json to list all of them.`]
      : []),
    `${dryRun ? 'Dry run. ' : ''}Cases: ${list([...counts, `${groupDigits(unchanged)} unchanged`])}.`,
    ...(byKind.has('left')
      ? ['Nothing is deleted. To archive the cases marked with ?, set "archive" to a section name.']
      : []),
  ].join('\n')
}

function named({ id, title }: CaseChange): string {
  return printable(id ? `C${id} ${title}` : title)
}

function fieldName(key: string): string {
  return key.replace(/^custom_(case_)?|(?<!automation)_id$|_separated$/g, '').replaceAll('_', ' ')
}
