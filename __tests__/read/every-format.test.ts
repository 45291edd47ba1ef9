import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { isFailure } from '../../src/model/test.js'
import { folderWith } from '../support/folder.js'
import { readFolder } from '../support/results.js'

const FIXTURES = new URL('fixtures/', import.meta.url)
const names = readdirSync(FIXTURES).filter(name => /\.(xml|json|ndjson|tap)$/.test(name))
const cwd = folderWith({})

// Under one name without an extension, since only the content should decide the format.
function read(content) {
  writeFileSync(join(cwd, 'results'), content)
  return readFolder(cwd, { files: ['results'] })
}

const latin = text => text.replace(/[^\0-\x7f]/gu, 'é')
const WAYS = {
  'a byte order mark': text => `\uFEFF${text}`,
  CRLF: text => text.replace(/\r?\n/g, '\r\n'),
  'UTF-16': text => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': text => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'log lines before it': text => `\x1b[32m[INFO]\x1b[0m List<String> & { more }\n<string>:1: Warning\n${text}`,
  "a logger's JSON before it": text => `{"level":"info","msg":"starting"}\n${text}`,
  'a log line after it': text => `${text}\nBuilt & done\n`,
}

const JUNK = [
  '<',
  '>',
  '"',
  '&',
  '\0',
  '<!--',
  '<![CDATA[',
  '<__proto__/>',
  '{',
  '}',
  '[',
  ']',
  ',',
  '\\',
  'null',
  '\n',
  '',
]
const WRONG_VALUES = [null, 0, -1, '', 'constructor', true, [], [null], {}, [[]]]
const SEEDED = { seed: 3, numRuns: 60 }

describe.each(names)('%s', name => {
  const text = readFileSync(new URL(name, FIXTURES), 'utf8').replace(/^\uFEFF/, '')

  test('reads the same however it was saved', async () => {
    const clean = (await read(text)).tests
    expect(clean).not.toEqual([])
    for (const [way, save] of Object.entries(WAYS)) expect([way, (await read(save(text))).tests]).toEqual([way, clean])
    expect((await read(Buffer.from(latin(text), 'latin1'))).tests).toEqual((await read(latin(text))).tests)
  })

  test('loses no failure when it appears twice in a file', async () => {
    const failures = async content => (await read(content)).tests.filter(isFailure).length
    expect(await failures(`${text}\n${text}`)).toBe(2 * (await failures(text)))
  })

  test('never passes when it is truncated, if the complete file fails', async () => {
    const passes = ({ tests, problems }) =>
      tests.length > 0 && !tests.some(isFailure) && !problems.some(({ kind }) => kind === 'results')
    const whole = passes(await read(text))
    const lineEnds = Array.from(text.matchAll(/\n|$/g), ({ index }) => index)
    const cuts = fc.oneof(fc.nat(text.length), fc.constantFrom(...lineEnds))
    await fc.assert(
      fc.asyncProperty(cuts, async end => whole || !passes(await read(text.slice(0, end)))),
      SEEDED,
    )
  })

  test('crashes no reader when it is damaged', async () => {
    const spliced = fc
      .tuple(fc.nat(text.length), fc.nat(5), fc.constantFrom(...JUNK))
      .map(([at, cut, junk]) => text.slice(0, at) + junk + text.slice(at + cut))
    const damaged = name.endsWith('json') ? fc.oneof(spliced, withWrongValue(text, name)) : spliced
    const isTold = async content => {
      const { tests, problems } = await read(content)
      return (
        tests.every(({ name, durationMs }) => typeof name === 'string' && durationMs >= 0) && Array.isArray(problems)
      )
    }
    await fc.assert(fc.asyncProperty(damaged, isTold), SEEDED)
  })
})

/** Well-formed JSON in which one value in fifty has the wrong type. */
function withWrongValue(text, name) {
  const documents = name.endsWith('.ndjson') ? text.split('\n').filter(line => line.startsWith('{')) : [text]
  return fc.tuple(fc.nat(49), fc.constantFrom(...WRONG_VALUES)).map(([offset, wrong]) => {
    let index = 0
    const spoil = (_, value) => (index++ % 50 === offset ? wrong : value)
    return documents.map(document => JSON.stringify(JSON.parse(document, spoil))).join('\n')
  })
}
