import { readFile } from 'node:fs/promises'
import { parse } from 'yaml'
import { findFiles } from '../lib/files/find-files.js'
import { relativePath } from '../lib/files/workspace-path.js'
import { decodeText } from '../lib/text/decode.js'

type Permissions = string | Record<string, string | undefined> | null

interface Step {
  uses?: string
  with?: Record<string, unknown> | null
}

interface Workflow {
  permissions?: Permissions
  jobs?: Record<string, { permissions?: Permissions; steps?: (Step | null)[] } | null>
}

/** A step of one of the repository's workflows that uses the action. */
export interface RailgateStep {
  file: string
  job: string
  uses: string
  inputs: Record<string, unknown>
  /** The job's, else the workflow's. */
  permissions?: Permissions
}

/** The action as the manual names it, for want of the account that holds it. */
export const OWNERLESS_ACTION = 'OWNER/railgate@v1'

/** What is left to do, where a step has the manual's placeholder. */
export function ownerRemedy({ file, uses }: Pick<RailgateStep, 'file' | 'uses'>): string | undefined {
  return uses.startsWith('OWNER/')
    ? `In ${file}, replace OWNER with the GitHub account that holds Railgate.`
    : undefined
}

export async function railgateSteps(workspace: string): Promise<RailgateStep[]> {
  const found: RailgateStep[] = []
  for (const path of await findFiles(['.github/workflows/*.{yml,yaml}'], workspace)) {
    const workflow = await readWorkflow(path)
    for (const [job, body] of Object.entries(workflow?.jobs ?? {})) {
      for (const step of Array.isArray(body?.steps) ? body.steps : []) {
        const uses = String(step?.uses)
        if (!/\/railgate@/i.test(uses)) continue
        const permissions = body?.permissions ?? workflow?.permissions
        found.push({ file: relativePath(workspace, path), job, uses, inputs: step?.with ?? {}, permissions })
      }
    }
  }
  return found
}

/** GitHub itself reports a workflow that is no valid YAML. */
async function readWorkflow(path: string): Promise<Workflow | null> {
  try {
    return parse(decodeText(await readFile(path)), { logLevel: 'error' }) as Workflow | null
  } catch {
    return null
  }
}
