import { automationIdField } from './cases/automation-id.js'
import { isRejected, RejectedError } from './client/errors.js'
import { type FieldSet, findField } from './fields.js'
import type { Session } from './session.js'

type Body = Record<string, unknown>

/** New values for some fields of a request. Undefined removes the field. */
type Change = Record<string, unknown>

/** The optional built-in fields, by API key. The ones that are rejected most often come first. */
const OPTIONAL: Record<string, string> = {
  assignedto_id: 'assignee',
  milestone_id: 'milestone',
  labels: 'labels',
  refs: 'references',
  estimate: 'estimate',
  defects: 'defects',
  version: 'version',
  elapsed: 'elapsed',
}

/** After this many searches in a row that found no cause, the fields of that kind of request are not the cause. */
const MAX_FAILED_SEARCHES = 2

/** After this many rejected values, a field is no longer sent. Each one costs several requests. */
const MAX_REJECTED_VALUES = 10

/** Finds the optional field for which TestRail rejects a result or a case, so that only that field is lost. */
export class RefusedFields {
  /** What to send instead of a rejected value, by `valueKey`. */
  private readonly replacements = new Map<string, unknown>()
  private readonly failedSearches = new Map<string, number>()
  private readonly rejections = new Map<string, number>()

  constructor(
    private readonly session: Session,
    private readonly set: FieldSet,
  ) {}

  /** Increases whenever `avoid` learns of another value. */
  get size(): number {
    return this.replacements.size
  }

  /** The body without the values that TestRail has already rejected. */
  avoid<T extends Body>(body: T): T {
    if (!this.size) return body
    const change: Change = {}
    for (const key of [...Object.keys(body), 'elapsed']) {
      if (this.replacements.has(valueKey(key, body))) change[key] = this.replacements.get(valueKey(key, body))
      else if ((this.rejections.get(key) ?? 0) >= MAX_REJECTED_VALUES) change[key] = undefined
    }
    return { ...body, ...change }
  }

  /** Sends a rejected body again with as few changes as possible. Returns whether TestRail accepted it. */
  async resend<T extends Body>(body: T, first: RejectedError, send: (changed: T) => Promise<void>): Promise<boolean> {
    const search = `${Object.keys(body).join()} ${first.reason}`
    const failures = this.failedSearches.get(search) ?? 0
    if (failures >= MAX_FAILED_SEARCHES) return false

    const tried = new Set(['[]'])
    const reasons = [first.reason]
    for (;;) {
      const change = this.changes(body, reasons.join()).find(each => !tried.has(changeKey(each)))
      if (!change) break
      tried.add(changeKey(change))
      try {
        await send({ ...body, ...change })
        this.failedSearches.delete(search)
        this.remember(body, change, first)
        return true
      } catch (error) {
        if (!isRejected(error, 400)) throw error
        reasons.push(error.reason)
      }
    }
    this.failedSearches.set(search, failures + 1)
    return false
  }

  /** The changes to try, most likely first. The wording of errors differs between servers, so it only sets the order. */
  private changes(body: Body, reasons: string): Change[] {
    const { custom, kind } = this.set
    // Without its automation id, a case may not be found again.
    const own = custom.filter(field => !field.options.is_required && !automationIdField([field]))
    const optional = [...Object.keys(OPTIONAL), ...own.map(field => field.system_name)].filter(key => body[key] != null)
    const without = (keys: string[]): Change => Object.fromEntries(keys.map(key => [key, undefined]))

    // The API does not say whether it requires a time, or in which order it reads dates.
    const time = kind === 'resultFields' && !body.elapsed ? { elapsed: '1s' } : {}
    const dates = this.session.dates.inOtherOrder(body)
    const named = optional.filter(key => reasons.includes(key))
    const repairs = Object.entries({ ...time, ...dates }).filter(([key]) => reasons.includes(key))
    return [
      { ...without(named), ...(repairs.some(([key]) => key in dates) && dates), ...Object.fromEntries(repairs) },
      dates,
      without(named),
      time,
      ...optional.map(key => without([key])),
      { ...without(optional.filter(key => key !== 'elapsed')), ...time },
      without(optional),
    ]
  }

  private remember(body: Body, change: Change, error: RejectedError): void {
    for (const [key, value] of Object.entries(change)) {
      const isNew = !this.replacements.has(valueKey(key, body))
      this.replacements.set(valueKey(key, body), value)
      if (value !== undefined || !isNew) continue
      const earlier = this.rejections.get(key) ?? 0
      this.rejections.set(key, earlier + 1)
      if (earlier) continue
      const label = OPTIONAL[key] ?? findField(this.set.custom, key)?.label
      const what = this.set.kind === 'caseFields' ? 'Cases were created' : 'Results were posted'
      this.session.problems.notSent(
        `${what} without "${label}", because TestRail rejected its value (${error.reason}). Correct or remove the value.`,
        'rejected fields',
      )
    }
  }
}

function valueKey(key: string, body: Body): string {
  return `${key} ${JSON.stringify(body[key])}`
}

function changeKey(change: Change): string {
  return JSON.stringify(Object.entries(change))
}
