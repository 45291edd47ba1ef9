import { AsyncLocalStorage } from 'node:async_hooks'

/** The error handler for any asynchronous work that a plugin starts, even after its hook has returned. */
export const pluginErrorHandler = new AsyncLocalStorage<(error: unknown) => void>()
