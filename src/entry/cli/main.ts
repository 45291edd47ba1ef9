import { Command, CommanderError } from 'commander'
import { existsSync } from 'node:fs'
import { describeError, EXIT } from '../../commands/exit-code.js'
import { COMMANDS } from '../../commands/registry.js'
import { SETTINGS } from '../../job/settings.js'
import { VERSION } from '../../job/version.js'
import { UserError } from '../../lib/errors.js'
import { didYouMean } from '../../lib/text/suggest.js'
import { list } from '../../lib/text/words.js'
import { explainUnknownFlag, givenSettings, warnOfRepeatedFlags, withSettings } from './flags.js'
import { runJob } from './run-job.js'
import { type SandboxFlags, sandboxOptions, withSandboxFlags } from './sandbox-flags.js'
import { TRCLI_COMMANDS } from './trcli/flags.js'

/** Runs the CLI and returns the exit code. */
export async function runCli(args: string[]): Promise<number> {
  let code: number = EXIT.passed
  const program = new Command('railgate')
    .description(
      'Record test results in TestRail, check quality gates by priority, and explain the verdict on the pull request.',
    )
    .version(VERSION)
    .exitOverride()

  for (const definition of COMMANDS) {
    const command = withSettings(subcommand(program, definition.name).description(definition.description), definition)
    command.option('--json', 'Print only the result, as JSON, on standard output.')
    if (definition.acceptsConfirm)
      command.option('--confirm', 'Show a dry run and ask for confirmation before writing. Requires a terminal.')
    withExamples(
      command,
      definition.examples?.map(line => `${definition.name} ${line}`),
    )
    if (definition.files) command.argument('[files...]', definition.files)
    command.action(async () => {
      rejectMistypedCommand(args[0] ?? '', program)
      const flags = command.opts()
      code = await runJob(definition, givenSettings(flags, command.args), flags)
    })
  }

  withExamples(program.command('demo'), ['demo --keep'])
    .description('Run "report" on example results, against the sandbox.')
    .option('--output <folder>', SETTINGS.output.description, SETTINGS.output.default)
    .option('--keep', 'Keep the sandbox running so that you can browse the run.')
    .option('--json', 'Print the report as JSON.')
    .action(async (flags: { output: string }) => {
      code = await (await import(/* webpackChunkName: 'on-demand' */ './serve.js')).serveDemo(flags)
    })

  withSandboxFlags(withExamples(program.command('sandbox'), ['sandbox --port 8080 --fault 502-after:add_run']))
    .description('Serve a TestRail-compatible API from memory, on this machine only.')
    .action(async (flags: SandboxFlags) => {
      code = await (await import(/* webpackChunkName: 'on-demand' */ './serve.js')).serveSandbox(sandboxOptions(flags))
    })

  program.addHelpText('after', `\nRailgate also accepts the trcli commands ${list([...TRCLI_COMMANDS])}.`)
  // `railgate` without a command runs `report`, so the top-level help lists its flags too.
  program.addHelpText('after', () => `\n${program.commands[0]?.helpInformation().trimEnd()}`)
  withExamples(program, ['demo', ...(COMMANDS[0]?.examples ?? []).map(line => `report ${line}`)])
  suggestFlags(program)
  warnOfRepeatedFlags(program)

  try {
    const isRailgateCommand = program.commands.some(command => command.name() === args[0])
    const trcli = !isRailgateCommand && TRCLI_COMMANDS.find(name => args.includes(name))
    if (trcli) return await (await import(/* webpackChunkName: 'on-demand' */ './trcli/main.js')).runTrcli(trcli, args)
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
  command.configureOutput({ outputError: (text, write) => write(explainUnknownFlag(text, command)) })
  command.commands.forEach(suggestFlags)
}

/** Creates the command. A name such as `cases sync` creates the command `sync` in the group `cases`. */
function subcommand(program: Command, name: string): Command {
  const [first = '', second] = name.split(' ')
  if (!second) return program.command(first, { isDefault: !program.commands.length })
  const group = program.commands.find(command => command.name() === first) ?? program.command(first)
  const members = COMMANDS.flatMap(definition => (definition.name.startsWith(`${first} `) ? definition.name : []))
  return group.description(`See ${list(members)}.`).command(second)
}

/** `report` is the default, so `railgate reprot a.xml` would otherwise treat "reprot" as a glob and write results. */
function rejectMistypedCommand(word: string, { commands }: Command): void {
  const names = commands.map(command => command.name())
  if (!/^[a-z]+$/i.test(word) || names.includes(word) || existsSync(word)) return
  throw new UserError(`unknown command "${word}". Use ${list(names, 'or')}.${didYouMean(word, names)}`)
}
