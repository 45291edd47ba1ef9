import type { Property } from '../../../model/test.js'

const QUOTED = String.raw`'[^'\n]*'|"[^"\n]*"|\x60[^\x60\n]*\x60`
const VALUE = new RegExp(String.raw`${QUOTED}|[\w-]+`, 'g')

export const TAG_START = /(?<![\w)])\[ ?([A-Za-z][\w.-]*) ?\(/
const CALL = new RegExp(String.raw`([A-Za-z][\w.-]*) ?\(((?:${QUOTED}|[\w\s,-])*)\)`, 'g')
/** One pair of brackets may hold several tags. */
const TAG = new RegExp(String.raw`(?<![\w)])\[ ?${CALL.source}(?:[\s,;]+${CALL.source})*,? ?\]`, 'g')

/** Only ids can be unquoted, because `[Timeout(500)]` is a commented-out attribute. */
const TAKES_IDS = /id$/i
/** These tags have one value for each test, so the nearest comment wins. Other tags accumulate. */
const NEAREST_WINS = /^(?:test_?id|automation_?id|priority)$/i

/** Reads the tags from a test's comments, outermost first. Returns one property for each value. */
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
  const calls = (comment.match(TAG) ?? []).flatMap(brackets => [...brackets.matchAll(CALL)])
  return calls.flatMap(([, name = '', values = '']) =>
    (values.match(VALUE) ?? [])
      .map(value => (/^['"`]/.test(value) ? value.slice(1, -1).trim() : TAKES_IDS.test(name) ? value : ''))
      .filter(Boolean)
      .map(value => ({ name, value })),
  )
}

function replaces(nearer: Property, { name, value }: Property): boolean {
  return nearer.name.toLowerCase() === name.toLowerCase() && (nearer.value === value || NEAREST_WINS.test(name))
}
