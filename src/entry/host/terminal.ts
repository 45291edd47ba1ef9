import picocolors from 'picocolors'
import type { Log } from '../../job/runtime.js'
import { redactSecrets } from '../../job/secrets.js'
import type { Problem } from '../../model/problem.js'
import { printableLines } from '../../publish/render/terminal/printable.js'

const LEVEL_COLORS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const

/** Work that finishes within this time shows no progress line. */
const PROGRESS_DELAY_MS = 500

/** Results go to standard output; progress and problems to standard error. */
export class Terminal implements Log {
  private readonly writeOut: (text: string | Buffer) => void
  private readonly started = Date.now()
  private pending: NodeJS.Timeout | undefined
  private lineIsOpen = false

  constructor(
    private readonly secrets: string[],
    private readonly out: NodeJS.WriteStream = process.stdout,
  ) {
    this.writeOut = out.write.bind(out)
  }

  get style(): { color: boolean; width: number } {
    return { color: hasColor(this.out), width: this.out.columns || 160 }
  }

  /** Reserves standard output for `print`. Output of libraries and workflow commands goes to standard error instead. */
  reserveOutput(): void {
    process.stdout.write = process.stderr.write.bind(process.stderr)
  }

  print(text: string): void {
    this.endProgress()
    this.writeOut(`${text}\n`)
  }

  printJson(pieces: Iterable<Buffer>): void {
    this.endProgress()
    // The escape keeps the JSON value the same, but stops the Actions runner from reading it as a workflow command.
    for (const piece of pieces)
      this.writeOut(piece.includes('##[') ? String(piece).replaceAll('##[', '##\\u005b') : piece)
    this.writeOut('\n')
  }

  info(message: string): void {
    this.endProgress()
    process.stderr.write(`${this.safe(message)}\n`)
  }

  problem({ level, message }: Problem): void {
    this.endProgress()
    const paint = picocolors.createColors(hasColor(process.stderr))[LEVEL_COLORS[level]]
    process.stderr.write(`${paint(`${level}:`)} ${this.safe(message)}\n`)
  }

  progress(message: string): void {
    clearTimeout(this.pending)
    const show = () => {
      const { isTTY, columns } = process.stderr
      this.lineIsOpen = isTTY
      process.stderr.write(
        isTTY ? `\r\x1b[K${this.safe(message).slice(0, (columns || 80) - 2)}…` : `${this.safe(message)}\n`,
      )
    }
    const waitMs = this.started + PROGRESS_DELAY_MS - Date.now()
    if (waitMs > 0) this.pending = setTimeout(show, waitMs).unref()
    else show()
  }

  private endProgress(): void {
    clearTimeout(this.pending)
    if (this.lineIsOpen) process.stderr.write('\r\x1b[K')
    this.lineIsOpen = false
  }

  private safe(message: string): string {
    return printableLines(redactSecrets(message, this.secrets))
  }
}

function hasColor({ isTTY }: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(isTTY) && TERM !== 'dumb')
}
