// A job that is cancelled, or that stops on an error, must not leave the verdict of an earlier job in its place.
import { lstat, readFile, realpath, rm } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { EXPORTS_FOLDER } from '../job/output-paths.js'
import { validSettings } from '../job/resolve-settings.js'
import { asLines } from '../job/setting-kinds.js'
import { type RawSettings, SETTING_ENTRIES, type Settings } from '../job/settings.js'
import type { Environment } from '../lib/environment.js'
import { readPieces } from '../lib/files/read-pieces.js'
import { checkWorkspacePath, isInside, isSamePath } from '../lib/files/workspace-path.js'
import { normalizePath } from '../lib/files/written-path.js'
import { fields } from '../lib/json.js'
import { decodeText } from '../lib/text/decode.js'
import { findResultFiles } from '../read/result-files.js'
import { savedReportIn } from '../read/saved-report.js'
import { findRulesFile } from '../rules/load-rules.js'

export interface Invocation {
  given: RawSettings
  env: Environment
  cwd: string
  workspace: string
  checkout?: string
}

const REPORT_START = '{\n  "version": 1,\n  "build": {\n'

/** How each file starts if Railgate wrote it. */
const OWN_FILES = {
  'report.html': /^<!doctype html>\n<html lang="en"><head>.*Test report<\/title>/,
  'summary.md': /^### \S+ .*: .*(passed|failed)/,
}

/**
 * Removes the files that this job would replace. Build records and attachments stay. Never rejects: publishing reports
 * a folder that cannot be written.
 */
export async function removeEarlierReport(invocation: Invocation, fromRules: RawSettings): Promise<void> {
  const { given, cwd, workspace } = invocation
  const settings = validSettings({ ...invocation, fromRules })
  const { output, dryRun, templates = [] } = settings
  if (!output || dryRun !== false) return
  const folder = resolve(cwd, output)
  const report = join(folder, 'report.json')
  // A pull request can change the rules file, so it must not choose what is removed elsewhere on the machine.
  const isFromRules = !given.output?.trim() && fromRules.output
  if (isFromRules && 'refused' in (await checkWorkspacePath(report, workspace))) return

  const isPlain = (path: string) => isPlainFile(path, folder, workspace)
  if (!(await isPlain(report)) || !(await isReport(report))) return
  const inputs = await inputsOf({ ...settings, output }, cwd)
  const isInput = async (path: string) => inputs.includes(await realPathOf(path))
  if (await isInput(report)) return

  const paths = [report]
  for (const [name, start] of Object.entries(OWN_FILES)) {
    const path = join(folder, name)
    if ((await isPlain(path)) && start.test(startOf(path))) paths.push(path)
  }
  for (const path of templates.map(each => join(folder, EXPORTS_FOLDER, each.output))) {
    if ((await isPlain(path)) && !(await isInput(path))) paths.push(path)
  }
  await Promise.allSettled(paths.map(path => rm(path)))
}

/** Reads as much as possible of the settings from a rules file that could not be loaded. */
export async function settingsOfBrokenRules({ given, cwd, workspace, checkout }: Invocation): Promise<RawSettings> {
  const named = given.rules?.trim()
  const path = named
    ? resolve(cwd, normalizePath(named))
    : await findRulesFile(cwd, workspace, checkout).catch(() => undefined)
  const source = path ? decodeText(await bytesOf(path)) : ''
  const { parseDocument } = await import('yaml')
  const parse = (text: string) => {
    try {
      // The check for duplicate keys takes quadratic time, and the file may have been refused for its size.
      return fields(parseDocument(text, { logLevel: 'silent', uniqueKeys: false, prettyErrors: false }).toJS())
    } catch {
      return {}
    }
  }
  // A syntax error can hide the keys after it, so each top-level key is also parsed on its own.
  const parts = [source, ...source.split(/^(?=\w+:)/m).filter(part => part !== source)].map(parse)
  const valueOf = (key: string) => asLines(parts.findLast(part => key in part)?.[key] ?? '')
  return Object.fromEntries(SETTING_ENTRIES.map(([key]) => [key, valueOf(key)]))
}

async function inputsOf(settings: Partial<Settings> & { output: string }, cwd: string): Promise<string[]> {
  const { paths } = settings.fromArtifacts?.length ? { paths: [] } : await findResultFiles({ cwd, settings })
  return Promise.all([...paths, ...(settings.baseline ? [resolve(cwd, settings.baseline)] : [])].map(realPathOf))
}

/** Whether it is a file, and no symbolic link leads to it from the workspace or from the output folder. */
async function isPlainFile(file: string, folder: string, workspace: string): Promise<boolean> {
  const top = isInside(workspace, folder) ? workspace : dirname(folder)
  for (let path = file; !isSamePath(top, path); path = dirname(path)) {
    const found = await lstat(path).catch(() => undefined)
    if (!(path === file ? found?.isFile() : found?.isDirectory())) return false
  }
  return true
}

/** A large report is slow to parse, so that is done only if it was saved again in another form. */
async function isReport(path: string): Promise<boolean> {
  if (startOf(path).startsWith(REPORT_START)) return true
  try {
    return Boolean(savedReportIn(JSON.parse(decodeText(await bytesOf(path)))))
  } catch {
    return false
  }
}

function startOf(path: string): string {
  try {
    const [first = ''] = readPieces(path, 4096)
    return first.toString()
  } catch {
    return ''
  }
}

function bytesOf(path: string): Promise<Buffer> {
  return readFile(path).catch(() => Buffer.alloc(0))
}

function realPathOf(path: string): Promise<string> {
  return realpath(path).catch(() => path)
}
