import { afterEach } from '@jest/globals'
import { startSandbox } from '../../src/sandbox/sandbox.js'

const started = []
afterEach(() => Promise.all(started.splice(0).map(sandbox => sandbox.close())))

/** A sandbox whose suite has a new section with `cases` cases, and plain HTTP calls to it. */
export async function session(options = {}, cases = 3) {
  const sandbox = await startSandbox(options)
  started.push(sandbox)
  const section = sandbox.call(`add_section/${sandbox.projectId}`, { suite_id: sandbox.suiteId, name: 'Checkout' })
  for (let number = 1; number <= cases; number++) sandbox.call(`add_case/${section.id}`, { title: `Case ${number}` })

  const authorization = `Basic ${btoa(`${sandbox.user}:${sandbox.apiKey}`)}`
  const send = (path, init = {}) =>
    fetch(`${sandbox.url}/index.php?/api/v2/${path}`, { ...init, headers: { authorization, ...init.headers } })
  const post = (path, body) =>
    send(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
  const request = (path, body = {}) => (path.startsWith('get_') ? send(path) : post(path, body))

  return {
    sandbox,
    send,
    request,
    status: async (path, body) => (await request(path, body)).status,
    /** The reply of a call that has to succeed. */
    async api(path, body) {
      const response = await request(path, body)
      const text = await response.text()
      if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`)
      return text && JSON.parse(text)
    },
  }
}

export const ids = (rows, key = 'id') => rows.map(row => row[key])
