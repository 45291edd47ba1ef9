import { type TestRailPage, testRailUrl } from '../model/recording.js'
import type { Named, Run } from './api.js'
import type { Session } from './session.js'

/** A run or plan as shown in reports. One that a dry run would create has no id or URL. */
export function pageOf(
  { client }: Session,
  kind: 'runs' | 'plans',
  { id, name, config }: Named & Pick<Run, 'config'>,
): TestRailPage {
  return { id, name: config ? `${name} (${config})` : name, url: id ? testRailUrl(client.base, kind, id) : '' }
}
