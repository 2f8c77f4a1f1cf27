import type { App } from '../../project/app.ts'
import { versionOf } from '../../project/versions.ts'
import { isSupportedPackage, rangeToInstall, supportedVersions } from '../../supported-versions.ts'
import type { Findings } from '../plan.ts'
import { describeFound, describeMismatch, howToMend, mismatchOf } from './mismatch.ts'

interface Need {
  name: string
  range: string
  item: string
  folder: string
}

/** Warns, once for each package, if the app's version is not one that an item can use. */
export function warnOfVersion(app: App, findings: Findings, need: Need): void {
  const { name, range, item, folder } = need
  // An item lists the major that Vibe installs, and an earlier one may work as well.
  const isVibes = isSupportedPackage(name) && range === rangeToInstall(name)
  const mismatch = mismatchOf(
    versionOf(app, name, folder),
    isVibes ? supportedVersions[name] : range,
  )
  if (!mismatch) return

  const found = `${describeFound(app, mismatch)},`
  if (findings.warnings.some((warning) => warning.startsWith(found))) return
  findings.warnings.push(
    `${describeMismatch(app, mismatch, item)} It was left as it is. ${howToMend(app, [mismatch])}`,
  )
}
