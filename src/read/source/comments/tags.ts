import type { Property } from '../../../model/test.js'

const QUOTED = String.raw`'[^'\n]*'|"[^"\n]*"|\x60[^\x60\n]*\x60`
const VALUE = new RegExp(String.raw`${QUOTED}|[\w-]+`, 'g')

export const TAG_START = /(?<![\w)])\[ ?([A-Za-z][\w.-]*) ?\(/
const TAG = new RegExp(String.raw`${TAG_START.source}((?:${QUOTED}|[\w\s,-])*)\) ?\]`, 'g')

/** Only ids may go without quotes: `[Timeout(500)]` is an attribute that was commented out. */
const TAKES_IDS = /id$/i
/** A test has one of each, so the nearest comment decides. Other tags add up. */
const NEAREST_WINS = /^(?:test_?id|automation_?id|priority)$/i

/** The tags of a test's comments, outermost first: one property for each value. */
export function tagsOf(comments: string[]): Property[] {
  return comments.map(tagsIn).reduce((outer, own) => {
    const kept = outer.filter(tag => !own.some(nearer => replaces(nearer, tag)))
    return kept.concat(own)
  }, [])
}

export function withoutTags(comment: string): string {
  return comment.replace(TAG, '')
}

function tagsIn(comment: string): Property[] {
  return [...comment.matchAll(TAG)].flatMap(([, name = '', values = '']) =>
    (values.match(VALUE) ?? [])
      .map(value => (/^['"`]/.test(value) ? value.slice(1, -1).trim() : TAKES_IDS.test(name) ? value : ''))
      .filter(Boolean)
      .map(value => ({ name, value })),
  )
}

function replaces(nearer: Property, { name, value }: Property): boolean {
  return nearer.name.toLowerCase() === name.toLowerCase() && (nearer.value === value || NEAREST_WINS.test(name))
}
