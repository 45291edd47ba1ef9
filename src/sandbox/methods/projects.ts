import * as z from 'zod'
import { type Methods, pageUrl, type Site } from '../call.js'
import { name, read, text } from '../input.js'
import { booleanFilter, listed } from '../lists.js'
import { ACTIVE, type Project } from '../store.js'

const fields = z.object({
  name,
  announcement: text.nullable().default(null),
  suite_mode: z.literal([1, 2, 3], 'is not a valid suite mode').default(1),
})

export const projects: Methods = {
  get_project: call => render(call, call.store.projects.need(call.args[0])),

  get_projects: call =>
    listed<Project>(call, {
      key: 'projects',
      rows: () => call.store.projects.all(),
      filters: { is_completed: booleanFilter(project => project.is_completed) },
      render: project => render(call, project),
    }),

  add_project(call) {
    const given = read(fields, call.body)
    const project = call.store.projects.add(id => ({ id, ...given, ...ACTIVE }))
    if (project.suite_mode !== 3) {
      call.store.suites.add(id => ({ id, project_id: project.id, name: 'Master', description: null, ...ACTIVE }))
    }
    return render(call, project)
  },
}

function render(site: Site, project: Project) {
  const url = pageUrl(site, 'projects/overview', project.id)
  return { ...project, show_announcement: false, url }
}
