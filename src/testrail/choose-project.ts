import { checkAt, UserError } from '../lib/errors.js'
import { list } from '../lib/text/words.js'
import type { Plan, Project, Run } from './api.js'
import { findNamed, unknownItem } from './names.js'

/** The project of the given run or plan, the one that `project` names, or the only active one. */
export function chooseProject(projects: Project[], wanted: string | undefined, given: Run | Plan | undefined): Project {
  const notFound = (message: string) => new UserError(`project: ${message}`, 'not-found')
  const owner = given && projects.find(project => project.id === given.project_id)
  if (owner && wanted && !findNamed([owner], wanted, 'project')) {
    throw notFound(`R${given.id} belongs to "${owner.name}", not "${wanted}". Correct the project or the id.`)
  }
  if (owner) return owner
  const named = wanted && checkAt('project', () => findNamed(projects, wanted, 'project'))
  if (named) return named
  if (wanted) throw notFound(unknownItem('project', wanted, projects))

  const [only, ...others] = projects.filter(project => !project.is_completed)
  if (!only)
    throw notFound('this user cannot access any active project in TestRail. Give the user access to a project.')
  if (!others.length) return only
  const names = [only, ...others].map(project => project.name)
  throw notFound(`TestRail has several projects. Set project to ${list(names, 'or')}.`)
}
