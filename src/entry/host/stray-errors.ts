import { pluginAtWork } from '../../plugins/async-context.js'

/** A promise that a plugin does not await, or its timer, would otherwise end the process and lose the report. */
export function outliveStrayErrors(): void {
  process.on('uncaughtException', function blame(error) {
    const take = pluginAtWork.getStore()
    if (take) return take(error)
    process.off('uncaughtException', blame)
    process.nextTick(() => {
      throw error
    })
  })
}
