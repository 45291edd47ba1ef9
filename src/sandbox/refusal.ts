/** A request that TestRail would reject, with the HTTP status that it would return. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message)
  }
}

export function badField(name: string, fault: string): Refusal {
  return new Refusal(400, `Field :${name} ${fault}.`)
}
