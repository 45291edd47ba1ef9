export interface Frame {
  path: string
  line: number
}

/** Longer lines are data that a test printed, and would make the patterns slow. */
const MAX_LINE = 500

/** The stack frame syntax of each language, for a trimmed line. The first pattern that matches is used. */
const FRAMES: Record<string, RegExp> = {
  // Kotlin names may contain spaces and brackets, and a lambda's class is named after its function.
  jvm: /^(?:at )?(?:\S*\/)?(?<owner>[\w$.]+)(?:\.[^.]+|(?<=\$\w+) [^.]+\.\w+)\((?<path>[\w$-]+\.(?:java|kt|scala|groovy|clj)):(?<line>\d+)\)/,
  dotnet: /^\S+ .*\) \S+ (?<path>.+\.(?:cs|fs|vb|feature)):\S+ (?<line>\d+)/,
  mono: /^at .* \[0x\w+\] in (?<path>.+\.(?:cs|fs|vb)):(?<line>\d+)/,
  xunit: /^(?<path>[^()]+\.(?:cs|fs|vb))\((?<line>\d+),\d+\): /,
  python: /^(?:[|E] +)*File "(?<path>[^"]+)", line (?<line>\d+)/,
  php: /^(?:#\d+|at) (?<path>[^()]+\.php)\((?<line>\d+)\)/,
  rust: /panicked at (?:'.*', )?(?<path>\S+\.rs):(?<line>\d+)/,
  dart: /^(?<path>\S+\.dart) (?<line>\d+):\d+ /,
  flutter: /^#\d+ .*\((?<path>\S+\.dart):(?<line>\d+)(?::\d+)?\)/,
  javascriptCall: /^at .*? \((?<path>.+?)(?:\?[^:]*)?:(?<line>\d+):\d+(?:\)| <- )/,
  javascript:
    /^(?:at (?:async )?|❯ (?:[^\s/]+ )*|[^\s@]*@(?=\w+:\/\/))(?<path>.+?\.\w+)(?:\?[^:]*)?:(?<line>\d+)(?::\d+)?(?: \{)?$/,
  ruby: /^(?:# |from )?(?<path>[^:]+\.rb|[A-Za-z]:[^:]+\.rb):(?<line>\d+)(?::in |$)/,
  minitest: /\[(?<path>[^[\]]+\.rb):(?<line>\d+)\]/,
  pytest: /^(?<path>[^\s:\\/]+[\\/][^:]*\.py):(?<line>\d+):(?: |$)/,
  // Go and testify, PHPUnit, and compilers of every kind.
  plain: /^(?:Error Trace:\s+)?(?<path>(?:(?:[A-Za-z]:)?[\\/][^:]*|[^\s:]+)\.[A-Za-z]\w*):(?<line>\d+)(?!\d| ›|:\d+ ›)/,
}
const PATTERNS = Object.values(FRAMES)

/** Returns the locations in a stack trace, in order. */
export function framesIn(trace: string): Frame[] {
  return trace.split('\n').flatMap(line => (line.length <= MAX_LINE && /\d/.test(line) && toFrame(line.trim())) || [])
}

function toFrame(text: string): Frame | undefined {
  for (const pattern of PATTERNS) {
    const { path, line, owner = '' } = pattern.exec(text)?.groups ?? {}
    // The JVM prints only a file's name, and its package gives the folders.
    if (path && Number(line)) return { path: [...owner.split('.').slice(0, -1), path].join('/'), line: Number(line) }
  }
  return undefined
}
