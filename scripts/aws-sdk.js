// The AWS SDK imports its own parts on demand, so ncc would split it into many files. esbuild makes one.
import { buildSync } from 'esbuild'
import { existsSync, readFileSync } from 'node:fs'

export const AWS_SDK = '@aws-sdk/client-firehose'
export const AWS_SDK_FILE = 'aws-sdk.js'

/** Returns the licenses of the bundled packages, in the format of ncc's license file. */
export function buildAwsSdk(out) {
  const { metafile } = buildSync({
    entryPoints: [AWS_SDK],
    outfile: `${out}/${AWS_SDK_FILE}`,
    bundle: true,
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
  })
  const folders = Object.keys(metafile.inputs).map(path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)[0])
  return [...new Set(folders)].sort().map(licenseOf).join('')
}

function licenseOf(folder) {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  const file = [`${folder}/LICENSE`, `${folder}/LICENSE.txt`].find(existsSync)
  return `\n${name}\n${license}\n${file ? readFileSync(file, 'utf8') : ''}`
}
