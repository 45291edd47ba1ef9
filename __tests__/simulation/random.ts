import { seededRandom } from '../../src/sandbox/faults.js'

/** Draws that depend only on the seed. */
export function randomFrom(seed) {
  const next = seededRandom(seed)
  const below = limit => Math.floor(next() * limit)
  return {
    below,
    chance: odds => next() < odds,
    pick: items => items[below(items.length)],
    /** One key of `{ key: odds }`, or undefined for the odds that remain. */
    oneOf(odds) {
      let left = next()
      return Object.keys(odds).find(key => (left -= odds[key]) < 0)
    },
  }
}
