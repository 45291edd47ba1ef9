export const REFS_ACTIONS = ['add', 'update', 'delete'] as const
export type RefsAction = (typeof REFS_ACTIONS)[number]

export interface ChangedRefs {
  /** The text to store. */
  refs: string
  isChanged: boolean
  added: string[]
  /** Those that were there already. */
  skipped: string[]
}

/** Adds, replaces or deletes comma-separated references. Deleting with none given deletes all. */
export function changeRefs(stored: string | null | undefined, given: string, action: RefsAction): ChangedRefs {
  const [before, named] = [splitRefs(stored ?? ''), splitRefs(given)]
  const after = {
    add: [...new Set([...before, ...named])],
    update: named,
    delete: named.length ? before.filter(ref => !named.includes(ref)) : [],
  }[action]
  const isChanged = after.join() !== before.join()
  return {
    refs: isChanged ? after.join() : (stored ?? ''),
    isChanged,
    added: after.filter(ref => !before.includes(ref)),
    skipped: named.filter(ref => before.includes(ref) && after.includes(ref)),
  }
}

function splitRefs(refs: string): string[] {
  return [...new Set(refs.split(',').flatMap(ref => ref.trim() || []))]
}
