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

/** A workflow step that uses the Railgate action. */
export interface RailgateStep {
  file: string
  job: string
  uses: string
  inputs: Record<string, unknown>
  /** The job's permissions, or the workflow's if the job has none. */
  permissions?: Permissions
}

/** The placeholder that the docs use, because the account that hosts the action is not known. */
export const OWNERLESS_ACTION = 'OWNER/railgate@v1'

/** Returns an instruction if the step still uses the placeholder. */
export function ownerRemedy({ file, uses }: Pick<RailgateStep, 'file' | 'uses'>): string | undefined {
  return uses.startsWith('OWNER/')
    ? `In ${file}, replace OWNER with the GitHub account that hosts Railgate.`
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

/** Returns null for invalid YAML, because GitHub already reports that. */
async function readWorkflow(path: string): Promise<Workflow | null> {
  try {
    return parse(decodeText(await readFile(path)), { logLevel: 'error' }) as Workflow | null
  } catch {
    return null
  }
}
