import { count } from '../../lib/text/words.js'
import type { Site } from '../call.js'
import { descendants } from '../methods/sections.js'
import { suitesOf } from '../methods/suites.js'
import type { Case, Store } from '../store.js'
import {
  customDetails,
  DetailList,
  link,
  Listing,
  nameOf,
  Page,
  projectLink,
  richText,
  statusBadge,
} from './components.js'
import { Activities, runLink } from './results.js'

export function homePage(site: Site) {
  const { store } = site
  const rows = store.projects
    .all()
    .map(project => [
      projectLink(site, project.id),
      count(suitesOf(store, project).length, 'suite'),
      count(store.runs.where(run => run.project_id === project.id).length, 'run'),
    ])
  return (
    <Page site={site} title="Projects">
      <p class="quiet">This TestRail-compatible server keeps everything in memory. The data is lost when it stops.</p>
      <Listing columns={['Project', 'Suites', 'Runs']} rows={rows} />
    </Page>
  )
}

export function notFoundPage(site: Site) {
  return (
    <Page site={site} title="Not found">
      <p>This page does not exist. The sandbox starts empty, so links from before a restart no longer work.</p>
    </Page>
  )
}

export function projectPage(site: Site, id: number) {
  const { store } = site
  const project = store.projects.need(id)
  const suites = suitesOf(store, project).map(suite => [
    link(site, 'suites/view', suite),
    count(store.cases.where(row => row.suite_id === suite.id).length, 'case'),
  ])
  const milestones = store.milestones
    .where(row => row.project_id === id)
    .map(row => [link(site, 'milestones/view', row), row.is_completed ? 'Completed' : 'Open'])
  return (
    <Page site={site} title={project.name}>
      <Activities site={site} matching={row => row.project_id === id} />
      <Listing title="Suites" columns={['Suite', 'Cases']} rows={suites} />
      <Listing title="Milestones" columns={['Milestone', 'State']} rows={milestones} />
    </Page>
  )
}

export function suitePage(site: Site, id: number) {
  const { store, instance } = site
  const suite = store.suites.need(id)
  const order = new Map(descendants(store, id, null).map((section, index) => [section.id, index]))
  const place = (row: Case) => order.get(row.section_id) ?? 0
  const rows = store.cases
    .where(row => row.suite_id === id)
    .sort((a, b) => place(a) - place(b))
    .map(row => [
      `C${row.id}`,
      link(site, 'cases/view', { id: row.id, name: row.title }),
      sectionPath(store, row.section_id),
      nameOf(instance.priorities, row.priority_id),
    ])
  return (
    <Page site={site} title={suite.name} breadcrumbs={[projectLink(site, suite.project_id)]}>
      {richText(site, suite.description)}
      <p class="quiet">{count(rows.length, 'case')}</p>
      <Listing columns={['ID', 'Title', 'Section', 'Priority']} rows={rows} />
    </Page>
  )
}

export function casePage(site: Site, id: number) {
  const { store, instance } = site
  const row = store.cases.need(id)
  const suite = store.suites.need(row.suite_id)
  const tests = store.runs
    .all()
    .reverse()
    .flatMap(run => {
      const test = run.tests.get(id)
      if (!test) return []
      const testLink = link(site, 'tests/view', { id: test.id, name: `T${test.id}` })
      return [[testLink, runLink(site, run), statusBadge(site, test.status_id)]]
    })
  const breadcrumbs = [projectLink(site, suite.project_id), link(site, 'suites/view', suite)]
  return (
    <Page site={site} title={`C${id} ${row.title}`} breadcrumbs={breadcrumbs}>
      <DetailList
        details={[
          ['Section', sectionPath(store, row.section_id)],
          ['Priority', nameOf(instance.priorities, row.priority_id)],
          ['Type', nameOf(instance.caseTypes, row.type_id)],
          ['References', row.refs],
          ['Estimate', row.estimate],
          ['Labels', row.labels.map(label => label.title).join(', ')],
          ...customDetails(site, instance.caseFields, row),
        ]}
      />
      <Listing title="Tests" columns={['Test', 'Run', 'Status']} rows={tests} />
    </Page>
  )
}

function sectionPath(store: Store, id: number): string {
  const { name, parent_id } = store.sections.need(id)
  return parent_id === null ? name : `${sectionPath(store, parent_id)} › ${name}`
}
