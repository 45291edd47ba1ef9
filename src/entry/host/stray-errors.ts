import { pluginErrorHandler } from '../../plugins/async-context.js'

/** A promise that a plugin does not await, or its timer, would otherwise end the process and lose the report. */
export function catchPluginErrors(): void {
  process.on('uncaughtException', function blame(error) {
    const take = pluginErrorHandler.getStore()
    if (take) return take(error)
    process.off('uncaughtException', blame)
    process.nextTick(() => {
      throw error
    })
  })
}
