import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readPieces } from '../../src/lib/files/read-pieces.js'
import { readResultFile } from '../../src/read/read-file.js'
import { streamXml } from '../../src/read/xml-stream.js'
import { parseXml } from '../../src/read/xml.js'
import { truncateMiddle } from '../../src/lib/text/cut.js'
import { decodePieces, decodeText } from '../../src/lib/text/decode.js'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'

const FIXTURES = join(import.meta.dirname, 'fixtures')
const XML_FIXTURES = readdirSync(FIXTURES, { recursive: true }).filter(name => /\.(xml|trx)$/.test(name))

/** Makes a file large enough to be streamed. */
const PADDING = `<!--${' '.repeat(2 ** 20)}-->`

const inPieces = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []
const fileWith = content => join(folderWith({ 'results.xml': content }), 'results.xml')
const read = content =>
  readResultFile(fileWith(content), []).then(
    file => file?.tests,
    error => error.message,
  )
const printing = (name, output, more) => ({ name, inside: `<system-out>${output}</system-out>`, ...more })
const lines = amount => numbered(amount, number => `line ${number} of the log`).join('\n')

describe('streamed XML', () => {
  test.each(XML_FIXTURES)('gives the same elements for %s', async name => {
    const path = join(FIXTURES, name)
    const pieces = decodePieces(() => readPieces(path, 1024))()
    expect(await streamXml(pieces)).toEqual(parseXml(decodeText(readFileSync(path))))
  })

  test.each([
    ['line ends, tabs and brackets in attributes', `<a m="one\n\ttwo <b> 'c'" n = '"&#10;&lt;'/>`],
    ['control characters', '<a m="\x1B[0m&#27;">\0\x1B[31m&#x1B;&#0;\uFFFF</a>'],
    ['unknown entities', '<!DOCTYPE a [<!ENTITY e "x">]><a m="&e;">&e;&nbsp;&amp;lt;&#99999999;</a>'],
    ['CDATA and comments', '<a>x]]>y<![CDATA[<b>&amp;]]]]><![CDATA[>]]><!-- <c> -->😀</a>'],
    ['prefixes', '<x:a xmlns:x="urn:x" x:m="1"><y:b/></x:a>'],
    [
      'several documents',
      '<?xml version="1.1" encoding="UTF-8"?><a/>\nlog\n<?xml version="1.0"?><!DOCTYPE b><b/>\ndone',
    ],
  ])('reads %s the same way, wherever the chunks end', async (_, xml) => {
    for (const size of [1, 2, 3, 7, 1000]) {
      const [first, rest] = [xml.slice(0, 14), xml.slice(14)]
      expect(await streamXml([`log & <more\n${first}`, ...inPieces(rest, size)])).toEqual(parseXml(xml))
    }
  })

  test('never accepts what the other parser rejects, and never reads it differently', async () => {
    const parts = [
      '<b>',
      '</b>',
      '<c m="',
      '"/>',
      '<![CDATA[',
      ']]>',
      '<!--',
      '-->',
      '&',
      'amp;',
      '\n',
      'x',
      '<',
      '</a>',
    ]
    const documents = fc.array(fc.constantFrom(...parts)).map(middle => `<a>${middle.join('')}</a>`)
    const property = fc.asyncProperty(documents, fc.integer({ min: 3, max: 9 }), async (xml, size) => {
      const roots = await Promise.resolve(inPieces(xml, size))
        .then(streamXml)
        .catch(() => undefined)
      if (roots) expect(roots).toEqual(parseXml(xml))
    })
    await fc.assert(property, { seed: 4, numRuns: 1000 })
  })

  test('is decoded as a whole file is', () => {
    const text = `<?xml version="1.0"?>${'é→😀\r\r\n\uFEFF\r'.repeat(300)}`
    const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le')
    const encodings = [
      Buffer.from(text),
      utf16,
      Buffer.from(utf16).swap16(),
      Buffer.from(text, 'latin1'),
      Buffer.concat([Buffer.from(text), Buffer.from([0x80, 0x80, 0x80, 0x80, 0x80, 0xe9])]),
      Buffer.from(`<?xml version="1.0" encoding="Shift_JIS"?>${'\x93\xfa\x96\x7b '.repeat(500)}`, 'latin1'),
    ]
    for (const bytes of encodings) {
      const path = fileWith(bytes)
      for (let size = 100; size < 120; size++) {
        expect([...decodePieces(() => readPieces(path, size))()].join('')).toBe(decodeText(bytes))
      }
    }
  })
})

describe('a large file', () => {
  const nested = depth => `${'<testsuite>'.repeat(depth)}<testcase name="a"/>${'</testsuite>'.repeat(depth)}`

  test.each([
    ['cut off in its output', '<testsuite><testcase name="a"><system-out>log'],
    ['cut off in a tag', '<testsuite><testcase name="a'],
    ['cut off after a second declaration', `${junit(['a'])}<?xml version="1.0"?>`],
    ['with a wrong closing tag', '<testsuite>\n<testcase name="a"></test></testsuite>'],
    ['with a bare ampersand in a name', '<testsuite><testcase name="a & b"/></testsuite>'],
    ['with markup in its output', junit([printing('a', 'a <b>bold</b> word')])],
    ['in no known format', '<project/>'],
    ['nested deeply', nested(497)],
    ['nested too deeply', nested(501)],
  ])('%s is read as a small one is', async (_, xml) => {
    expect(await read(PADDING + xml)).toEqual(await read(xml))
  })

  test('keeps the ends of a long text, the count of what is cut, and the attachments named there', async () => {
    const output = `${lines(50_000)}\n[[ATTACHMENT|a.png]]\n${lines(50_000)}[[ATTACHMENT|b.png|{}]]${lines(50_000)}`
    const [plain, cdata, failed] = await read(
      junit([
        printing('a', output),
        printing('b', `<![CDATA[${output}]]>`),
        { name: 'c', failure: 'x', details: output },
      ]),
    )
    for (const { output: kept, attachments } of [plain, cdata]) {
      expect(kept).toBe(truncateMiddle(output, 20_000))
      expect(attachments.map(({ path }) => path)).toEqual(['a.png', 'b.png'])
    }
    expect(failed.details).toBe(truncateMiddle(output, 200_000))
  })

  test('that is mostly output keeps less of it for later tests, unless they failed', async () => {
    const output = `${lines(700)}[[ATTACHMENT|a.png]]${lines(700)}`
    const passed = numbered(400, number => printing(`passes ${number}`, output))
    const tests = await read(junit([...passed, printing('fails', output, { failure: 'x' })]))
    expect([tests[0].output, tests[400].output]).toEqual([
      truncateMiddle(output, 20_000),
      truncateMiddle(output, 20_000),
    ])
    expect(tests[399].output.length).toBeLessThan(600)
    expect(tests[399].attachments).toHaveLength(1)
  })
})
