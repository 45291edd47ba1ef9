import { json } from 'node:stream/consumers'
import { serve } from './servers.js'

const PAGE = 2
const TERM = String.raw`(project|labels|issuetype) = "((?:[^"\\]|\\.)*)" AND `
const JQL = new RegExp(`^(?:${TERM})+statusCategory != Done ORDER BY created ASC$`)
const done = { statusCategory: { key: 'done' } }
const resolution = {
  required: true,
  allowedValues: [
    { id: '2', name: "Won't Fix" },
    { id: '3', name: 'Closed as duplicate' },
    { id: '1', name: 'Fixed' },
  ],
}
const TRANSITIONS = [
  { id: '11', name: 'Start', to: { statusCategory: { key: 'indeterminate' } } },
  { id: '21', name: "Won't Do", to: done },
  { id: '31', name: 'Resolve Issue', to: done, fields: { resolution } },
]
const refuse = (status, message) => [status, { errorMessages: [message], errors: {} }]

/** A stand-in for Jira with the project SHOP. `faults` maps `POST issue` and the like to `hang`, `lose` or a status. */
export async function startJira(deploymentType = 'Cloud', transitions = TRANSITIONS) {
  const isCloud = deploymentType === 'Cloud'
  const [user, token] = [isCloud ? 'qa@example.com' : undefined, 'made-up-jira-token']
  const authorization = user ? `Basic ${btoa(`${user}:${token}`)}` : `Bearer ${token}`
  const issues = []
  const requests = []
  const faults = {}
  const add = fields => {
    issues.push({ key: `SHOP-${issues.length + 1}`, labels: [], issuetype: { name: 'Bug' }, comments: [], ...fields })
    return issues.at(-1).key
  }

  function search({ jql, fields = [], ...paging }) {
    if (!JQL.test(jql)) return refuse(400, 'Error in the JQL Query.')
    if ((isCloud ? 'startAt' : 'nextPageToken') in paging) return refuse(400, 'Invalid request payload.')
    const terms = [...jql.matchAll(new RegExp(TERM, 'g'))]
    if (terms.some(([, field, value]) => field === 'project' && value !== 'SHOP'))
      return refuse(400, 'No such project.')
    const valuesOf = ({ labels, issuetype }) => ({ labels, project: ['SHOP'], issuetype: [issuetype.name] })
    const all = issues.filter(
      issue => !issue.closed && terms.every(([, field, value]) => valuesOf(issue)[field].includes(value)),
    )
    const start = paging.startAt ?? Number(atob(paging.nextPageToken ?? ''))
    const page = all
      .slice(start, start + PAGE)
      .map(issue => ({ key: issue.key, fields: Object.fromEntries(fields.map(name => [name, issue[name]])) }))
    if (!isCloud) return [200, { issues: page, startAt: start, maxResults: PAGE, total: all.length }]
    const isLast = start + PAGE >= all.length
    return [200, { issues: page, isLast, nextPageToken: isLast ? undefined : btoa(`${start + PAGE}`) }]
  }

  function create({ fields }) {
    const [field] =
      Object.entries({
        project: fields.project.key === 'SHOP',
        issuetype: ['Bug', 'Task'].includes(fields.issuetype.name),
        summary: /^.{1,255}$/.test(fields.summary),
        description: typeof fields.description === 'string' && fields.description.length <= 32_767,
        labels: fields.labels.every(label => /^\S{1,255}$/.test(label)),
      }).find(([, valid]) => !valid) ?? []
    return field
      ? [400, { errorMessages: [], errors: { [field]: `Specify a valid ${field}` } }]
      : [201, { key: add(fields) }]
  }

  function answer(route, body, url) {
    if (route === 'GET serverInfo') return [200, { deploymentType, baseUrl: 'https://jira.example.com' }]
    if (route === `POST ${isCloud ? 'search/jql' : 'search'}`) return search(body)
    if (route === 'POST search') return refuse(410, 'The requested API has been removed.')
    if (route === 'POST issue') return create(body)
    const [, method, key, part] = /^(\w+) issue\/([^/]+)(?:\/(transitions|comment))?$/.exec(route) ?? []
    const issue = issues.find(each => each.key === key)
    if (!issue) return refuse(404, 'Not found.')
    if (!part) {
      if (method !== 'PUT') return refuse(405, 'Method not allowed.')
      issue.labels = [...new Set([...issue.labels, ...body.update.labels.map(({ add }) => add)])]
      return [204]
    }
    if (part === 'comment') return [201, { id: issue.comments.push(body.body) }]
    const expands = url.searchParams.get('expand') === 'transitions.fields'
    if (method === 'GET')
      return [200, { transitions: transitions.map(way => (expands ? way : { ...way, fields: undefined })) }]
    const way = transitions.find(({ id }) => id === body.transition.id)
    if (!way || Boolean(way.fields) !== Boolean(body.fields?.resolution)) return refuse(400, 'Invalid transition.')
    Object.assign(issue, {
      closed: way.to.statusCategory.key === 'done' && way.name,
      resolution: body.fields?.resolution.id,
    })
    return [204]
  }

  /** Jira Cloud treats a bad login as an anonymous user, who sees no project. */
  function answerVisitor(route) {
    if (!isCloud) return refuse(401, 'Not logged in.')
    if (route === 'GET serverInfo') return answer(route)
    return route === 'POST search/jql' ? [200, { issues: [], isLast: true }] : refuse(400, 'No such project.')
  }

  const server = await serve(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1')
    const route = `${request.method} ${url.pathname.replace('/jira/rest/api/2/', '')}`
    const body = request.method === 'GET' ? undefined : await json(request)
    const fault = faults[route]
    requests.push(route)
    if (fault === 'hang') return
    const isKnown = request.headers.authorization === authorization
    const answerUser = () => (typeof fault === 'number' ? refuse(fault, 'Not now.') : answer(route, body, url))
    const [status, reply] = isKnown ? answerUser() : answerVisitor(route)
    if (!isKnown && isCloud) response.setHeader('X-Seraph-LoginReason', 'AUTHENTICATED_FAILED')
    if (fault === 429) response.setHeader('Retry-After', '0')
    if (fault === 'lose') request.socket.destroy()
    else response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(reply))
  })
  const env = { JIRA_URL: `${server.url}/jira/`, ...(user && { JIRA_USER: user }), JIRA_TOKEN: token }
  return { env, issues, requests, faults, add }
}
