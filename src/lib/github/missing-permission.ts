/** Thrown where the GitHub token may not write; all of a stage's are named in one warning. */
export class MissingPermissionError extends Error {
  constructor(readonly permission: string) {
    super(`the token lacks "${permission}"`)
  }
}
