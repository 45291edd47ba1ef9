/** Thrown when the GitHub token lacks a permission. One warning lists all the missing permissions of a stage. */
export class MissingPermissionError extends Error {
  constructor(readonly permission: string) {
    super(`the token lacks "${permission}"`)
  }
}
