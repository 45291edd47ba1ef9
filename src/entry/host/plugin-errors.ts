import { pluginErrorHandler } from '../../plugins/async-context.js'

/** Without this, an error in a plugin's timer or unawaited promise would end the process and lose the report. */
export function catchPluginErrors(): void {
  process.on('uncaughtException', function onUncaught(error) {
    const handler = pluginErrorHandler.getStore()
    if (handler) return handler(error)
    process.off('uncaughtException', onUncaught)
    process.nextTick(() => {
      throw error
    })
  })
}
