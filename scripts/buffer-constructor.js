const REPLACEMENT = `
function newBuffer(value, ...rest) {
  return typeof value === 'number' ? Buffer.alloc(value) : Buffer.from(value, ...rest)
}`

/**
 * Some libraries still call `new Buffer()`, for example for a proxy's password. Outside node_modules, as in dist/, Node
 * then prints a deprecation warning.
 */
export function withoutBufferConstructor(chunk) {
  const replaced = chunk.replace(/\bnew Buffer\(/g, 'newBuffer(')
  return replaced === chunk ? chunk : replaced + REPLACEMENT
}
