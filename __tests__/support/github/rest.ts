import {
  type Call,
  type Check,
  type CheckAnnotation,
  type Pull,
  type Reply,
  type Route,
  type State,
  MERGE_SHA,
  REPOSITORY,
  TOKEN,
  demand,
  repositoryOf,
} from './state.js'

const CONCLUSIONS = ['action_required', 'cancelled', 'failure', 'neutral', 'success', 'skipped', 'timed_out']
const NOT_ACCESSIBLE = 'Resource not accessible by integration'

const bytes = (text = '') => Buffer.byteLength(text)
const isBot = (login: string) => login.endsWith('[bot]')

function route(request: string, permission: keyof State['permissions'] | undefined, handle: Route[1]): Route {
  const pattern = new RegExp(`^${request.replace('~', `/repos/${REPOSITORY}`).replaceAll('*', '([^/]+)')}$`)
  return [
    pattern,
    (call, state) => {
      demand(call.headers.authorization?.replace(/^(token|bearer) /i, '') === TOKEN, 401, 'Bad credentials')
      const access = (permission && state.permissions[permission]) ?? 'write'
      demand(access === 'write' || (access === 'read' && request.startsWith('GET')), 403, NOT_ACCESSIBLE)
      return handle(call, state)
    },
  ]
}

export const REST_ROUTES: Route[] = [
  route('GET /user', undefined, (_, { login }) => {
    demand(!isBot(login), 403, NOT_ACCESSIBLE)
    return { status: 200, json: { login, type: 'User' } }
  }),
  route('POST /graphql', undefined, (_, { login }) => ({ status: 200, json: { data: { viewer: { login } } } })),

  route('POST ~/check-runs', 'checks', ({ body }, { checks, login }) => {
    demand(isBot(login), 403, 'You must authenticate via a GitHub App.')
    demand(body.name && /^[\da-f]{40}$/.test(body.head_sha), 422, 'name and head_sha are required')
    const { name, head_sha, external_id, details_url } = body
    demand(typeof (external_id ?? '') === 'string', 422, 'external_id must be a string')
    const check = revised({ id: checks.length + 1, name, head_sha, external_id, details_url, annotations: [] }, body)
    checks.push(check)
    return { status: 201, json: checkJson(check) }
  }),
  route('PATCH ~/check-runs/*', 'checks', ({ params, body }, { checks }) => ({
    status: 200,
    json: checkJson(revised(byId(checks, params), body)),
  })),
  route('GET ~/check-runs/*', 'checks', ({ params }, { checks }) => ({
    status: 200,
    json: checkJson(byId(checks, params)),
  })),
  route('GET ~/commits/*/check-runs', 'checks', (call, { checks }) => {
    const query = call.url.searchParams
    const all = checks.filter(
      check => check.head_sha === call.params[0] && check.name === (query.get('check_name') ?? check.name),
    )
    demand(['latest', 'all'].includes(query.get('filter') ?? 'latest'), 422, 'filter must be latest or all')
    const runs = query.get('filter') === 'all' ? all : [...new Map(all.map(check => [check.name, check])).values()]
    const page = paged(runs.map(checkJson).reverse(), call)
    return { ...page, json: { total_count: runs.length, check_runs: page.json } }
  }),

  route('GET ~/issues/*/comments', 'pull-requests', (call, state) => {
    const { number } = pullOf(state, call)
    return paged(state.comments.filter(comment => comment.issue === number).map(commentJson), call)
  }),
  route('POST ~/issues/*/comments', 'pull-requests', (call, state) => {
    const comment = {
      id: (state.lastCommentId = Math.max(state.lastCommentId, ...state.comments.map(({ id }) => id)) + 1),
      issue: pullOf(state, call).number,
      body: commentBody(call),
      login: state.login,
    }
    state.comments.push(comment)
    return { status: 201, json: commentJson(comment) }
  }),
  route('PATCH ~/issues/comments/*', 'pull-requests', (call, { comments }) => ({
    status: 200,
    json: commentJson(Object.assign(byId(comments, call.params), { body: commentBody(call) })),
  })),
  route('DELETE ~/issues/comments/*', 'pull-requests', ({ params }, { comments }) => {
    comments.splice(comments.indexOf(byId(comments, params)), 1)
    return { status: 204 }
  }),

  route('GET ~/actions/runs/*/artifacts', 'actions', (call, { artifacts }) => {
    const ofRun = artifacts
      .filter(({ run }) => run === Number(call.params[0]))
      .map(({ id, name, zip, expired = false }) => ({ id, name, size_in_bytes: zip.length, expired }))
    const page = paged(ofRun.reverse(), call)
    return { ...page, json: { total_count: ofRun.length, artifacts: page.json } }
  }),
  route('GET ~/actions/artifacts/*/zip', 'actions', ({ params }, { artifacts, url }) => {
    const { id, expired } = byId(artifacts, params)
    demand(!expired, 410, 'Artifact has expired')
    return { status: 302, headers: { location: `${url}/blob/artifacts/${id}?sig=signature` } }
  }),

  route('GET ~/pulls/*', 'pull-requests', (call, state) => ({ status: 200, json: pullJson(pullOf(state, call)) })),
  route('GET ~/pulls', 'pull-requests', (call, { pulls }) => {
    const query = call.url.searchParams
    const open = pulls.map(pullJson).filter(pull => pull.state === (query.get('state') ?? 'open'))
    return paged(
      open.filter(({ head }) => head.label === (query.get('head') ?? head.label)),
      call,
    )
  }),
  route('GET ~/commits/*/pulls', 'pull-requests', (call, { pulls }) => {
    const own = pulls.map(pullJson).filter(({ head }) => head.label.startsWith('example:'))
    return paged(
      own.filter(({ head }) => head.sha === call.params[0]),
      call,
    )
  }),
]

function revised(check: Check, { status, conclusion, output }: Call['body']): Check {
  demand(conclusion ? CONCLUSIONS.includes(conclusion) : status !== 'completed', 422, 'Invalid conclusion')
  if (output) {
    const { title, summary, text, annotations = [] } = output
    demand(title && typeof summary === 'string', 422, 'output needs a title and a summary')
    demand(bytes(summary) <= 65_535 && bytes(text) <= 65_535, 422, 'Only 65535 bytes are allowed')
    demand(annotations.length <= 50, 422, 'No more than 50 annotations are allowed')
    annotations.forEach(checkAnnotation)
    Object.assign(check, { title, summary, annotations: check.annotations.concat(annotations) })
  }
  return Object.assign(check, conclusion && { conclusion })
}

function checkAnnotation({
  path,
  start_line,
  end_line,
  annotation_level,
  title,
  message,
  raw_details,
}: CheckAnnotation) {
  demand(path && !/^\/|^[a-z]:|\\|(^|\/)\.\.\//i.test(path), 422, 'path must be relative to the repository')
  demand(Number.isInteger(start_line) && start_line >= 1 && end_line >= start_line, 422, 'Invalid line')
  demand(['notice', 'warning', 'failure'].includes(annotation_level), 422, 'Invalid annotation_level')
  demand(bytes(title) <= 255, 422, 'title is too long')
  demand(message?.trim() && bytes(message) <= 64_000 && bytes(raw_details) <= 64_000, 422, 'Invalid message')
}

function commentBody({ body: { body } }: Call): string {
  demand(body && body.length <= 65_536, 422, 'Body is empty or too long (maximum is 65536 characters)')
  return body
}

function byId<T extends { id: number }>(items: T[], [id]: string[]): T {
  const item = items.find(each => each.id === Number(id))
  demand(item, 404, 'Not Found')
  return item
}

function pullOf({ pulls }: State, { params }: Call): Pull {
  const pull = pulls.find(each => each.number === Number(params[0]))
  demand(pull, 404, 'Not Found')
  return pull
}

function paged(items: unknown[], { url }: Call): Reply {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30))
  const page = Number(url.searchParams.get('page') ?? 1)
  const next = new URL(url)
  next.searchParams.set('page', String(page + 1))
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : undefined
  return { status: 200, json: items.slice((page - 1) * size, page * size), headers }
}

function checkJson({ annotations, title, summary, ...check }: Check) {
  const html_url = `https://github.localhost/${REPOSITORY}/runs/${check.id}`
  return { ...check, html_url, output: { title, summary, annotations_count: annotations.length } }
}

function commentJson({ id, body, login }: State['comments'][number]) {
  return { id, body, user: { login, type: isBot(login) ? 'Bot' : 'User' } }
}

function pullJson({ number, sha, branch, owner = 'example', state = 'open', base = 'main' }: Pull) {
  const head = { sha, ref: branch, label: `${owner}:${branch}`, repo: repositoryOf(owner) }
  return { number, state, merge_commit_sha: MERGE_SHA, head, base: { ref: base, repo: repositoryOf('example') } }
}
