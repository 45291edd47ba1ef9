import { Command, CommanderError } from 'commander'
import { existsSync } from 'node:fs'
import { describeError, EXIT } from '../../commands/exit-code.js'
import { COMMANDS } from '../../commands/registry.js'
import { SETTINGS } from '../../job/settings.js'
import { VERSION } from '../../job/version.js'
import { UserError } from '../../lib/errors.js'
import { didYouMean } from '../../lib/text/suggest.js'
import { list } from '../../lib/text/words.js'
import { givenSettings, withNearestFlag, withSettings } from './flags.js'
import { type SandboxFlags, sandboxOptions, withSandboxFlags } from './sandbox-flags.js'
import { TRCLI_COMMANDS } from './trcli/flags.js'

/** The command: flags in, terminal out. Answers with the exit code. Each command's code loads only when it runs. */
export async function runCli(args: string[]): Promise<number> {
  let code: number = EXIT.passed
  const program = new Command('railgate')
    .description('Record test results in TestRail, judge quality gates by priority, and say why on the pull request.')
    .version(VERSION)
    .exitOverride()

  for (const known of COMMANDS) {
    const command = withSettings(subcommand(program, known.name).description(known.description), known)
    command.option('--json', 'Print the result as JSON, and nothing else, on standard output.')
    if (known.confirms) command.option('--confirm', 'Show the dry run, and ask before writing. Needs a terminal.')
    withExamples(
      command,
      known.examples?.map(line => `${known.name} ${line}`),
    )
    if (known.files) command.argument('[files...]', known.files)
    command.action(async () => {
      refuseMistypedCommand(args[0] ?? '', program)
      const flags = command.opts()
      const { runJob } = await import('./run-job.js')
      code = await runJob(known, givenSettings(flags, command.args), flags)
    })
  }

  withExamples(program.command('demo'), ['demo --keep'])
    .description('Run the main job on an example, against the sandbox.')
    .option('--output <folder>', SETTINGS.output.description, SETTINGS.output.default)
    .option('--keep', 'Keep the sandbox running, to browse the run.')
    .option('--json', 'Print the report as JSON.')
    .action(async (flags: { output: string }) => {
      code = await (await import('./serve.js')).serveDemo(flags)
    })

  withSandboxFlags(withExamples(program.command('sandbox'), ['sandbox --port 8080 --fault 502-after:add_run']))
    .description('Serve a TestRail-compatible API from memory, on this machine only.')
    .action(async (flags: SandboxFlags) => {
      code = await (await import('./serve.js')).serveSandbox(sandboxOptions(flags))
    })

  program.addHelpText('after', `\nA trcli line with ${list([...TRCLI_COMMANDS], 'or')} runs as it is.`)
  // The flags belong on the first help page too: `report` is what a bare `railgate` runs.
  program.addHelpText('after', () => `\n${program.commands[0]?.helpInformation().trimEnd()}`)
  withExamples(program, ['demo', ...(COMMANDS[0]?.examples ?? []).map(line => `report ${line}`)])
  suggestFlags(program)

  try {
    const isOwnLine = program.commands.some(command => command.name() === args[0])
    const trcli = !isOwnLine && TRCLI_COMMANDS.find(name => args.includes(name))
    if (trcli) return await (await import('./trcli/main.js')).runTrcli(trcli, args)
    await program.parseAsync(args, { from: 'user' })
    return code
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && EXIT.badInput
    process.stderr.write(`error: ${describeError(error)}\n`)
    return EXIT.badInput
  }
}

function withExamples(command: Command, lines?: string[]): Command {
  if (!lines) return command
  return command.addHelpText('after', ['\nExamples:', ...lines.map(line => `  railgate ${line}`)].join('\n'))
}

function suggestFlags(command: Command): void {
  command.configureOutput({ outputError: (text, write) => write(withNearestFlag(text, command)) })
  command.commands.forEach(suggestFlags)
}

/** `cases sync` is the command `sync` of the group `cases`. */
function subcommand(program: Command, name: string): Command {
  const [first = '', second] = name.split(' ')
  if (!second) return program.command(first, { isDefault: !program.commands.length })
  const group = program.commands.find(command => command.name() === first) ?? program.command(first)
  const members = COMMANDS.flatMap(known => (known.name.startsWith(`${first} `) ? known.name : []))
  return group.description(`See ${list(members)}.`).command(second)
}

/** `report` is the default, so `railgate reprot a.xml` would otherwise read "reprot" as a glob, and write. */
function refuseMistypedCommand(word: string, { commands }: Command): void {
  const names = commands.map(command => command.name())
  if (!/^[a-z]+$/i.test(word) || names.includes(word) || existsSync(word)) return
  throw new UserError(`unknown command "${word}". Use ${list(names, 'or')}.${didYouMean(word, names)}`)
}
