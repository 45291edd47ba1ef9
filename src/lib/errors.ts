/** Identifies an error or a problem that other code reacts to. Code never depends on a message's wording. */
export type ErrorCode =
  | 'api-disabled'
  | 'invalid-credentials'
  | 'missing-credentials'
  | 'not-found'
  | 'unknown-case'
  | 'unknown-format'
  | 'unknown-priority-name'

/** An error that the user can fix. It is shown without a stack trace. Any other error is a bug in Railgate. */
export class UserError extends Error {
  override name = 'UserError'

  constructor(
    message: string,
    readonly code?: ErrorCode,
    /** The name of the thing that the error is about, such as a priority. */
    readonly subject?: string,
  ) {
    super(message)
  }
}

/** Runs `check`, and prefixes any UserError with the location of the invalid value, such as `railgate.yml:14`. */
export function checkAt<T>(place: string | (() => string), check: () => T): T {
  const rethrowWithPlace = (error: unknown): never => {
    if (!(error instanceof UserError)) throw error
    throw new UserError(`${typeof place === 'string' ? place : place()}: ${error.message}`, error.code, error.subject)
  }
  try {
    const checked = check()
    return checked instanceof Promise ? (checked.catch(rethrowWithPlace) as T) : checked
  } catch (error) {
    return rethrowWithPlace(error)
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error && 'message' in error ? String(error.message) : String(error)
}
