import { readFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import type { Job } from '../../job/job.js'
import { EXPORTS_FOLDER, outputFolder } from '../../job/output-paths.js'
import { isBuiltIn, templateFiles } from '../../job/template-files.js'
import { messageOf } from '../../lib/errors.js'
import { checkWorkspacePath } from '../../lib/files/workspace-path.js'
import { makeFolder, replaceFile, type SavedFile } from '../../lib/files/write.js'
import { decodeText } from '../../lib/text/decode.js'
import type { Problem } from '../../model/problem.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { BUILT_IN_TEMPLATES } from '../render/templates/built-in.js'
import { escapeFor } from '../render/templates/escapes.js'
import { renderTemplate } from '../render/templates/render.js'
import { viewOf } from '../render/templates/view.js'

const NOT_FOUND = 'the file does not exist. Check its path in "templates"'

/** Writes the files listed in `templates`. If one fails, the others are still written. */
export async function publish(report: Report, { job, progressed }: PublishContext): Promise<PublishResult> {
  const view = viewOf(report)
  const files: SavedFile[] = []
  const problems: Problem[] = []
  for (const { template, output } of job.settings.templates ?? []) {
    try {
      const [source, escape] = isBuiltIn(template)
        ? [BUILT_IN_TEMPLATES[template].source, escapeFor(BUILT_IN_TEMPLATES[template].extension)]
        : [await readTemplate(template, job), escapeFor(output)]
      const { text, unknown } = renderTemplate(source, view, escape)
      for (const cause of isBuiltIn(template) ? [] : unknown)
        problems.push({ level: 'warning', message: `${template}: ${cause}` })
      const path = join(outputFolder(job), EXPORTS_FOLDER, output)
      await makeFolder(dirname(path), [outputFolder(job)])
      files.push(await replaceFile(path, text))
    } catch (error) {
      const message = `Could not write ${output} from ${template}: ${messageOf(error)}.`
      problems.push({ level: 'warning', kind: 'delivery', message })
    }
    progressed()
  }
  return { files, problems }
}

async function readTemplate(template: string, { cwd, workspace, rules }: Job): Promise<string> {
  const path = resolve(cwd, template)
  // A pull request can change the rules file, and any file named there would be copied into the artifact.
  if (isNamedIn(rules.settings.templates, template)) {
    const file = await checkWorkspacePath(path, workspace)
    if ('refused' in file) {
      const isForbidden = file.refused === 'outside' || file.refused === 'sensitive'
      throw new Error(
        isForbidden
          ? `${rules.file} can only use templates that are inside the workspace and are not sensitive files`
          : NOT_FOUND,
      )
    }
  }
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' || error.code === 'EISDIR' ? new Error(NOT_FOUND) : error
  })
  return decodeText(bytes)
}

function isNamedIn(setting: string | undefined, template: string): boolean {
  return templateFiles.parse(setting ?? '').some(file => file.template === template)
}
