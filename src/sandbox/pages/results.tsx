import { groupDigits } from '../../lib/text/words.js'
import type { Site } from '../call.js'
import { runsOf } from '../methods/plans.js'
import { configName } from '../methods/runs.js'
import { caseOf, countByStatus } from '../run-tests.js'
import type { Activity, Attachment, Result, Run } from '../store.js'
import {
  customDetails,
  dateOf,
  DetailList,
  imageType,
  link,
  Listing,
  nameOf,
  Page,
  pagePath,
  projectLink,
  richText,
  statusBadge,
} from './components.js'

export function milestonePage(site: Site, id: number) {
  const milestone = site.store.milestones.need(id)
  return (
    <Page site={site} title={milestone.name} breadcrumbs={[projectLink(site, milestone.project_id)]}>
      {richText(site, milestone.description)}
      <Activities site={site} matching={row => row.milestone_id === id} />
    </Page>
  )
}

export function planPage(site: Site, id: number) {
  const plan = site.store.plans.need(id)
  const rows = runsOf(plan).map(run => [runLink(site, run), statusBadges(site, [run])])
  return (
    <Page site={site} title={plan.name} breadcrumbs={[projectLink(site, plan.project_id)]}>
      <Overview site={site} activity={plan} runs={runsOf(plan)} />
      <Listing title="Runs" columns={['Run', 'Results']} rows={rows} />
      <Attachments site={site} files={site.store.attachments.where(file => file.plan_id === id)} />
    </Page>
  )
}

export function runPage(site: Site, id: number) {
  const { store, instance } = site
  const run = store.runs.need(id)
  const rows = [...run.tests.values()].map(test => {
    const { title, priority_id } = caseOf(store, test)
    const testLink = link(site, 'tests/view', { id: test.id, name: title })
    return [`C${test.case_id}`, testLink, nameOf(instance.priorities, priority_id), statusBadge(site, test.status_id)]
  })
  const files = store.attachments.where(file => file.run_id === id && file.result_id === null)
  return (
    <Page site={site} title={runTitle(site, run)} breadcrumbs={breadcrumbsTo(site, run)}>
      <Overview site={site} activity={run} runs={[run]} />
      <Listing title="Tests" columns={['Case', 'Title', 'Priority', 'Status']} rows={rows} />
      <Attachments site={site} files={files} />
    </Page>
  )
}

export function testPage(site: Site, id: number) {
  const { store, instance } = site
  const test = store.tests.need(id)
  const run = store.runs.need(test.run_id)
  const source = caseOf(store, test)
  return (
    <Page site={site} title={`T${id} ${source.title}`} breadcrumbs={[...breadcrumbsTo(site, run), runLink(site, run)]}>
      <DetailList
        details={[
          ['Status', statusBadge(site, test.status_id)],
          ['Case', link(site, 'cases/view', { id: source.id, name: `C${source.id}` })],
          ['Priority', nameOf(instance.priorities, source.priority_id)],
        ]}
      />
      <h2>{test.results.length ? 'Results' : 'No results yet'}</h2>
      {test.results.toReversed().map(result => resultCard(site, result))}
    </Page>
  )
}

/** Lists plans and the runs that are not in a plan, newest first. */
export function Activities({ site, matching }: { site: Site; matching: (row: Activity) => boolean }) {
  const plans = site.store.plans
    .where(matching)
    .map(plan => [link(site, 'plans/view', plan), statusBadges(site, runsOf(plan)), dateOf(plan.created_on)])
  const runs = site.store.runs
    .where(run => run.plan_id === null && matching(run))
    .map(run => [runLink(site, run), statusBadges(site, [run]), dateOf(run.created_on)])
  return (
    <>
      <Listing title="Plans" columns={['Plan', 'Results', 'Created']} rows={plans.reverse()} />
      <Listing title="Runs" columns={['Run', 'Results', 'Created']} rows={runs.reverse()} />
    </>
  )
}

export function runLink(site: Site, run: Run) {
  return link(site, 'runs/view', { id: run.id, name: runTitle(site, run) })
}

function runTitle({ store }: Site, run: Run): string {
  const config = configName(store, run)
  return config ? `${run.name} (${config})` : run.name
}

function breadcrumbsTo(site: Site, { project_id, plan_id }: Run) {
  return [projectLink(site, project_id), plan_id && link(site, 'plans/view', site.store.plans.need(plan_id))]
}

function Overview({ site, activity, runs }: { site: Site; activity: Activity; runs: Run[] }) {
  const { milestone_id, completed_on } = activity
  return (
    <DetailList
      details={[
        ['Results', statusBadges(site, runs)],
        ['Created', dateOf(activity.created_on)],
        ['Closed', completed_on && dateOf(completed_on)],
        ['Milestone', milestone_id && link(site, 'milestones/view', site.store.milestones.need(milestone_id))],
        ['References', activity.refs],
        ['Description', richText(site, activity.description)],
      ]}
    />
  )
}

function statusBadges(site: Site, runs: Run[]) {
  const badges = countByStatus(runs).flatMap((amount, statusId) => statusBadge(site, statusId, groupDigits(amount)))
  return badges.length ? badges : 'No tests'
}

function resultCard(site: Site, result: Result) {
  return (
    <article>
      <p>
        {result.status_id && statusBadge(site, result.status_id)} <span class="quiet">{dateOf(result.created_on)}</span>
      </p>
      {richText(site, result.comment, 'pre')}
      <DetailList
        details={[
          ['Elapsed', result.elapsed],
          ['Version', result.version],
          ['Defects', result.defects],
          ...customDetails(site, site.instance.resultFields, result),
        ]}
      />
      {result.attachment_ids.map(id => figure(site, site.store.attachments.need(id)))}
    </article>
  )
}

function Attachments({ site, files }: { site: Site; files: Attachment[] }) {
  return (
    <>
      {files.length > 0 && <h2>Attachments</h2>}
      {files.map(file => figure(site, file))}
    </>
  )
}

function figure(site: Site, { id, name }: Attachment) {
  const url = pagePath(site, 'attachments/get', id)
  return (
    <figure>
      {imageType(name) && <img src={url} alt={name} />}
      <figcaption>
        <a href={url} download={name}>
          {name}
        </a>
      </figcaption>
    </figure>
  )
}
