import type { Outcome, Test } from '../../model/test.js'
import { outsideError } from '../../read/formats/run-failure.js'

/** An error as test runners report it, often serialized from another process. */
export interface RunnerError {
  message?: string
  stack?: string | null
  diff?: string
}

export function traceOf({ message = '', stack, diff }: RunnerError): string {
  // Jasmine's stack traces do not include the message.
  return [stack?.includes(message) ? '' : message, stack, diff && `\n${diff}`].filter(Boolean).join('\n')
}

export function failureTexts(errors: readonly RunnerError[]): Pick<Outcome, 'message' | 'details'> {
  return { message: String(errors[0]?.message ?? ''), details: errors.map(traceOf).join('\n\n') }
}

/** For errors that belong to no test or suite, such as an unhandled rejection. */
export function runFailure(errors: readonly RunnerError[]): Test {
  return outsideError({ name: 'Test run', needsNoCase: true, ...failureTexts(errors) })
}
