/** A request that TestRail would reject, with the HTTP status that it would return. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message)
  }
}

export function badField(name: string, problem: string): ApiError {
  return new ApiError(400, `Field :${name} ${problem}.`)
}
