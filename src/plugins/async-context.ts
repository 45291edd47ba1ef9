import { AsyncLocalStorage } from 'node:async_hooks'

/** Within whatever a plugin has begun, even after its hook has answered: who takes that work's errors. */
export const pluginErrorHandler = new AsyncLocalStorage<(error: unknown) => void>()
