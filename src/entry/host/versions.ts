import { VERSION } from '../../job/version.js'

export const VERSIONS = `Railgate ${VERSION}, Node ${process.versions.node}`
